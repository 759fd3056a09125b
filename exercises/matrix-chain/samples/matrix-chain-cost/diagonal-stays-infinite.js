// expect {"verdict":"wrong-answer","mistake":"base-case"}
function mcm(arr) {
  const n = arr.length;
  const dp = Array.from({ length: n }, () => Array(n).fill(Infinity));
  for (let i = n - 1; i >= 1; i--) {
    for (let j = i + 1; j < n; j++) {
      for (let k = i; k < j; k++) {
        dp[i][j] = Math.min(dp[i][j], arr[i - 1] * arr[k] * arr[j] + dp[i][k] + dp[k + 1][j]);
      }
    }
  }
  return dp[1][n - 1];
}
