// expect {"verdict":"accepted","time":"n^3","space":"n^2"}
class Textbook {
    static long matrixChainCost(int[] dims) {
        int n = dims.length - 1;
        long[][] m = new long[n][n];
        for (int span = 1; span < n; span++) {
            for (int i = 0, j = span; j < n; i++, j++) {
                m[i][j] = Long.MAX_VALUE;
                for (int k = i; k < j; k++)
                    m[i][j] = Math.min(m[i][j], m[i][k] + m[k + 1][j] + (long) dims[i] * dims[k + 1] * dims[j + 1]);
            }
        }
        return m[0][n - 1];
    }
}
