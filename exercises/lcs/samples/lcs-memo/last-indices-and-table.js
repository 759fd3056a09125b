// expect {"verdict":"accepted","time":"n^2","space":"n^2"}
function lcs(s, t, i, j, dp) {
  if (i < 0 || j < 0) return 0;
  if (dp[i][j] != -1) return dp[i][j];
  if (s[i] == t[j]) return (dp[i][j] = 1 + lcs(s, t, i - 1, j - 1, dp));
  return (dp[i][j] = Math.max(lcs(s, t, i - 1, j, dp), lcs(s, t, i, j - 1, dp)));
}
