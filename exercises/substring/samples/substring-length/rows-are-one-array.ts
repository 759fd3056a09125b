// expect {"verdict":"wrong-answer","mistake":"shared-row"}
export const substringLength = (x: string, y: string): number => {
  const counts: number[][] = Array(x.length + 1).fill(Array(y.length + 1).fill(0));
  let result = 0;
  for (let r = 0; r < x.length; r++) {
    for (let c = 0; c < y.length; c++) {
      counts[r + 1][c + 1] = x[r] === y[c] ? counts[r][c] + 1 : 0;
      result = Math.max(result, counts[r + 1][c + 1]);
    }
  }
  return result;
};
