class Solution {
  static String cheapestOrder(int[] dims) {
    int n = dims.length - 1;
    long[][] cost = new long[n][n];
    String[][] order = new String[n][n];
    for (int i = n - 1; i >= 0; i--) {
      order[i][i] = "A" + (i + 1);
      for (int j = i + 1; j < n; j++) {
        cost[i][j] = Long.MAX_VALUE;
        for (int k = i; k < j; k++) {
          long total = cost[i][k] + cost[k + 1][j] + (long) dims[i] * dims[k + 1] * dims[j + 1];
          if (total < cost[i][j]) {
            cost[i][j] = total;
            order[i][j] = "(" + order[i][k] + " x " + order[k + 1][j] + ")";
          }
        }
      }
    }
    return order[0][n - 1];
  }
}
