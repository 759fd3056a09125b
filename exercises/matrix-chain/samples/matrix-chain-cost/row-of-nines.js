// expect {"verdict":"wrong-answer","mistake":"small-infinity"}
var INF = 99999999999;

function matrixChain(p) {
  var n = p.length, m = [];
  for (var i = n - 1; i > 0; i--) {
    m[i] = [];
    m[i][i] = 0;
    for (var j = i + 1; j < n; j++) {
      m[i][j] = INF;
      for (var k = i; k < j; k++) {
        var q = m[i][k] + m[k + 1][j] + p[i - 1] * p[k] * p[j];
        if (q < m[i][j]) m[i][j] = q;
      }
    }
  }
  return m[1][n - 1];
}
