// Knows the words that the languages print, so that the rest of the grader need not.

/** A value that is printed as a word. */
export const SPECIAL_VALUE = /^(NaN|Infinity|inf|undefined|null|None)$/;

/** The length of the array that was indexed past its end. Java's errors give it, and so do those of C and C++. */
export function overrunLength(error = ''): number | undefined {
  const length = /out of bounds for length (\d+)/.exec(error)?.[1];
  return length === undefined ? undefined : Number(length);
}
