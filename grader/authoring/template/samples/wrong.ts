// expect {"verdict":"wrong-answer"}
export function largestSum(a: number[]): number {
  return a.reduce((sum, value, i) => (i % 2 === 0 ? sum + value : sum), 0);
}
