// expect {"verdict":"accepted","time":"n^2","space":"n^2"}
export function lcsLength(x: string, y: string): number {
  const c: number[][] = Array.from({ length: x.length + 1 }, () => new Array<number>(y.length + 1).fill(0));
  for (let i = 1; i <= x.length; i++) {
    for (let j = 1; j <= y.length; j++) {
      if (x[i - 1] === y[j - 1]) c[i][j] = c[i - 1][j - 1] + 1;
      else c[i][j] = Math.max(c[i - 1][j], c[i][j - 1]);
    }
  }
  return c[x.length][y.length];
}
