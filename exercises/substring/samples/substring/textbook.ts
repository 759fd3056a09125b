// expect {"verdict":"accepted","time":"n^2","space":"n^2"}
export function longestCommonSubstring(x: string, y: string): string {
  const suffix: number[][] = Array.from({ length: x.length + 1 }, () => new Array<number>(y.length + 1).fill(0));
  let best = 0;
  let end = 0;
  for (let i = 1; i <= x.length; i++) {
    for (let j = 1; j <= y.length; j++) {
      if (x[i - 1] !== y[j - 1]) continue;
      suffix[i][j] = suffix[i - 1][j - 1] + 1;
      if (suffix[i][j] > best) {
        best = suffix[i][j];
        end = i;
      }
    }
  }
  return x.slice(end - best, end);
}
