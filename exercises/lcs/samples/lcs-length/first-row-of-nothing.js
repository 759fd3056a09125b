// expect {"verdict":"runtime-error","mistake":"empty-input"}
function lcs(a, b) {
  const dp = [...a].map(() => Array(b.length).fill(0));
  const at = (i, j) => (i < 0 || j < 0 ? 0 : dp[i][j]);
  const cols = dp[0].length;
  for (let i = 0; i < dp.length; i++) {
    for (let j = 0; j < cols; j++) {
      dp[i][j] = a[i] === b[j] ? at(i - 1, j - 1) + 1 : Math.max(at(i - 1, j), at(i, j - 1));
    }
  }
  return at(a.length - 1, cols - 1);
}
