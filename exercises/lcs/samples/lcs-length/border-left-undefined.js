// expect {"verdict":"wrong-answer","mistake":"base-case"}
function lcs(x, y) {
  if (!x || !y) return 0;
  const c = [];
  for (let i = 0; i <= x.length; i++) c.push(new Array(y.length + 1));
  for (let i = 1; i <= x.length; i++) {
    for (let j = 1; j <= y.length; j++) {
      if (x[i - 1] === y[j - 1]) c[i][j] = c[i - 1][j - 1] + 1;
      else c[i][j] = Math.max(c[i - 1][j], c[i][j - 1]);
    }
  }
  return c[x.length][y.length];
}
