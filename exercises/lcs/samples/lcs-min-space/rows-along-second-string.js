// expect {"verdict":"too-much-memory","time":"n^2","space":"n","mistake":"large-table"}
function lcsSpaceOptimized(s1, s2) {
    const m = s1.length, n = s2.length;
    const dp = [new Array(n + 1).fill(0), new Array(n + 1).fill(0)];
    for (let i = 1; i <= m; i++) {
        const now = i & 1;
        for (let j = 1; j <= n; j++) {
            if (s1[i - 1] === s2[j - 1]) dp[now][j] = dp[1 - now][j - 1] + 1;
            else dp[now][j] = Math.max(dp[1 - now][j], dp[now][j - 1]);
        }
    }
    return dp[m & 1][n];
}
