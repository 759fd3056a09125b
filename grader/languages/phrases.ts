// Knows the words that the languages print, so that the rest of the grader need not.

/** A value that is printed as a word. */
export const SPECIAL_VALUE = /^(NaN|Infinity|inf|undefined|null|None)$/;

/** The length of the array that was indexed past its end. Java's errors give it, and so do those of C and C++. */
export function overrunLength(error = ''): number | undefined {
  const length = /out of bounds for length (\d+)/.exec(error)?.[1];
  return length === undefined ? undefined : Number(length);
}

export const isOutOfBounds = (error = ''): boolean =>
  /out of (bounds|range)|IndexError|OutOfBounds/.test(error) && !/crashed/.test(error);

/** C's memory is filled with the byte 0xfe. These are its `int` and its `long long`. */
const UNSET_VALUES = [-16_843_010, -72_340_172_838_076_670];

/** Whether an answer, or an index that an error names, is that value with a little added. No real one is so far below 0. */
export function isOfUnsetMemory(value: unknown): boolean {
  const number = typeof value === 'string' ? Number(/used index (-\d+)/.exec(value)?.[1]) : value;
  return typeof number === 'number' && UNSET_VALUES.some((unset) => Math.abs(number / unset - 1) < 0.001);
}
