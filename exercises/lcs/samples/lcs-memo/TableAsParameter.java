// expect {"verdict":"accepted","time":"n^2","space":"n^2"}
class TableAsParameter {
    static int lcs(String x, String y, int m, int n, Integer[][] memo) {
        if (m == 0 || n == 0) return 0;
        if (memo[m][n] == null) {
            memo[m][n] = x.charAt(m - 1) == y.charAt(n - 1)
                ? 1 + lcs(x, y, m - 1, n - 1, memo) : Math.max(lcs(x, y, m - 1, n, memo), lcs(x, y, m, n - 1, memo));
        }
        return memo[m][n];
    }
}
