// expect {"verdict":"wrong-answer","mistake":"narrow-type"}
class FloatCosts {
    static long matrixChainCost(int[] p) {
        int n = p.length - 1;
        float[][] m = new float[n + 1][n + 1];
        for (int gap = 1; gap < n; gap++)
            for (int i = 1, j = 1 + gap; j <= n; i++, j++) {
                m[i][j] = Float.POSITIVE_INFINITY;
                for (int k = i; k < j; k++) m[i][j] = Math.min(m[i][j], m[i][k] + m[k + 1][j] + 1L * p[i - 1] * p[k] * p[j]);
            }
        return (long) m[1][n];
    }
}
