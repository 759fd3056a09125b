// Reads facts out of the languages' error messages, so that the diagnosis need not know their words.

/** The length of the array that was indexed past its end. Java's errors give it, and so do those of C and C++. */
export function overrunLength(error = ''): number | undefined {
  const length = /out of bounds for length (\d+)/.exec(error)?.[1];
  return length === undefined ? undefined : Number(length);
}
