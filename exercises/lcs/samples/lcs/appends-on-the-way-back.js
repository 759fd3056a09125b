// expect {"verdict":"wrong-answer","mistake":"reversed"}
function lcs(s, t) {
    let dp = Array(s.length + 1).fill().map(() => Array(t.length + 1).fill(0));
    for (let i = 0; i < s.length; i++)
        for (let j = 0; j < t.length; j++)
            dp[i+1][j+1] = s[i] == t[j] ? dp[i][j] + 1 : Math.max(dp[i][j+1], dp[i+1][j]);
    let res = "", i = s.length, j = t.length;
    while (dp[i][j] > 0) {
        if (s[i-1] == t[j-1]) {
            res += s[i-1];
            i--; j--;
        } else if (dp[i-1][j] > dp[i][j-1]) i--;
        else j--;
    }
    return res;
}
