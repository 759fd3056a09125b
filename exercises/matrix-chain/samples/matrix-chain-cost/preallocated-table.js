// expect {"verdict":"accepted","time":"n^3","space":"1"}
var LIMIT = 130;
var m = [];
for (var r = 0; r < LIMIT; r++) m[r] = new Float64Array(LIMIT);

function matrixChainOrder(p) {
  n = p.length - 1;
  for (len = 2; len <= n; len++) {
    for (i = 1; i <= n - len + 1; i++) {
      j = i + len - 1;
      m[i][j] = Infinity;
      for (k = i; k <= j - 1; k++) {
        q = m[i][k] + m[k + 1][j] + p[i - 1] * p[k] * p[j];
        if (q < m[i][j]) m[i][j] = q;
      }
    }
  }
  return m[1][n];
}
