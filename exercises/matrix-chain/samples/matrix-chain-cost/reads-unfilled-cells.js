// expect {"verdict":"wrong-answer","mistake":"fill-order"}
function matrixChainCost(dims) {
  const n = dims.length - 1;
  const m = dims.map(() => dims.map(() => 0));
  for (let i = 1; i <= n; i++) {
    for (let j = i + 1; j <= n; j++) {
      let best = Infinity;
      for (let k = i; k < j; k++) best = Math.min(best, m[i][k] + m[k + 1][j] + dims[i - 1] * dims[k] * dims[j]);
      m[i][j] = best;
    }
  }
  return m[1][n];
}
