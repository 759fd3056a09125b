// expect {"verdict":"wrong-answer","mistake":"bad-traceback"}
function parens(s, i, j) {
  return i === j ? "A" + i : "(" + parens(s, i, s[i][j]) + parens(s, s[i][j] + 1, j) + ")";
}

function matrixChainOrder(p) {
  const m = p.map(() => p.map(() => 0)), s = p.map(() => []);
  for (let l = 1; l < p.length - 1; l++) {
    for (let i = 1, j = i + l; j < p.length; i++, j++) {
      m[i][j] = Infinity;
      for (let k = i; k < j; k++) {
        const q = m[i][k] + m[k + 1][j] + p[i - 1] * p[k] * p[j];
        if (q < m[i][j])
          m[i][j] = q;
          s[i][j] = k;
      }
    }
  }
  return parens(s, 1, p.length - 1);
}
