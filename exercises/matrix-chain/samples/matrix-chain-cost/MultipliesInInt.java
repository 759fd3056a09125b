// expect {"verdict":"wrong-answer","time":"n^3","space":"n^2","mistake":"int-overflow"}
class MultipliesInInt {
    static long matrixChainOrder(int[] p, int n) {
        long[][] m = new long[n][n];
        for (int length = 2; length < n; length++) {
            for (int i = 1, j = length; j < n; i++, j++) {
                m[i][j] = Long.MAX_VALUE;
                for (int k = i; k < j; k++) {
                    long q = m[i][k] + m[k + 1][j] + p[i - 1] * p[k] * p[j];
                    if (q < m[i][j]) m[i][j] = q;
                }
            }
        }
        return m[1][n - 1];
    }
}
