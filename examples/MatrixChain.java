class MatrixChain {
    static int matrixChainCost(int[] dims) {
        int n = dims.length - 1;
        int[][] cost = new int[n + 1][n + 1];
        for (int i = n - 1; i >= 1; i--) {
            for (int j = i + 1; j <= n; j++) {
                cost[i][j] = Integer.MAX_VALUE;
                for (int k = i; k < j; k++) {
                    int last = dims[i - 1] * dims[k] * dims[j];
                    cost[i][j] = Math.min(cost[i][j], cost[i][k] + cost[k + 1][j] + last);
                }
            }
        }
        return cost[1][n];
    }
}
