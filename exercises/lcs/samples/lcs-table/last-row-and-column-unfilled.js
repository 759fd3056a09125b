// expect {"verdict":"wrong-answer","mistake":"off-by-one"}
function lcsTable(x, y) {
  const m = x.length, n = y.length;
  const table = Array.from({ length: m + 1 }, () => Array(n + 1).fill(0));
  for (let i = 1; i < m; i++) {
    for (let j = 1; j < n; j++) {
      table[i][j] = x[i - 1] === y[j - 1] ? table[i - 1][j - 1] + 1 : Math.max(table[i - 1][j], table[i][j - 1]);
    }
  }
  return table;
}
