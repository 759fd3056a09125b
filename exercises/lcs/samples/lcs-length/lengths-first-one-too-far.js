// expect {"verdict":"wrong-answer","mistake":"off-by-one"}
function lcs(m, n, first, second) {
  const t = [];
  for (let i = 0; i <= m; i++) t.push(new Array(n + 1).fill(0));
  for (let i = 1; i <= m; i++)
    for (let j = 1; j <= n; j++)
      t[i][j] = first[i] == second[j] ? t[i - 1][j - 1] + 1 : Math.max(t[i - 1][j], t[i][j - 1]);
  return t[m][n];
}
