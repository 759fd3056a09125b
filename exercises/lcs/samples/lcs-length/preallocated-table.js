// expect {"verdict":"accepted","time":"n^2","space":"1"}
const MAXN = 1005;
const dp = [];
for (let i = 0; i < MAXN; i++) dp.push(new Int16Array(MAXN));

// row 0 and column 0 are never written, the rest is written before it is read
function lcs(s, t) {
  for (let i = 1; i <= s.length; ++i)
    for (let j = 1; j <= t.length; ++j)
      dp[i][j] = s[i - 1] == t[j - 1] ? dp[i - 1][j - 1] + 1 : Math.max(dp[i - 1][j], dp[i][j - 1]);
  return dp[s.length][t.length];
}
