// expect {"verdict":"accepted","time":"n^3","space":"n^2"}
export function matrixChainCost(dims: number[]): number {
  const n = dims.length - 1;
  const m: number[][] = Array.from({ length: n + 1 }, () => new Array<number>(n + 1).fill(0));
  for (let length = 2; length <= n; length++) {
    for (let i = 1; i + length - 1 <= n; i++) {
      const j = i + length - 1;
      m[i][j] = Infinity;
      for (let k = i; k < j; k++) {
        m[i][j] = Math.min(m[i][j], m[i][k] + m[k + 1][j] + dims[i - 1] * dims[k] * dims[j]);
      }
    }
  }
  return m[1][n];
}
