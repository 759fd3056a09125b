// expect {"verdict":"wrong-answer","mistake":"off-by-one"}
function matrixChainOrder(p) {
  const n = p.length - 1; // number of matrices
  const m = p.map(() => p.map(() => 0));
  for (let len = 2; len < n; len++) {
    for (let i = 1; i < n - len + 1; i++) {
      const j = i + len - 1;
      m[i][j] = Infinity;
      for (let k = i; k < j; k++) m[i][j] = Math.min(m[i][j], m[i][k] + m[k + 1][j] + p[i - 1] * p[k] * p[j]);
    }
  }
  return m[1][n - 1];
}
