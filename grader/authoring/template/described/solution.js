// Students never get this file. It may also be a whole program that reads the input.
export function largestSum(a) {
  let withLast = 0;
  let withoutLast = 0;
  for (const value of a) [withLast, withoutLast] = [withoutLast + value, Math.max(withLast, withoutLast)];
  return Math.max(withLast, withoutLast);
}
