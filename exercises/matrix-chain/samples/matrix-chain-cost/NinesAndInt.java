// expect {"verdict":"wrong-answer","mistake":"small-infinity"}
class NinesAndInt {
    static int mcm(int[] p) {
        int n = p.length;
        int[][] m = new int[n][n];
        for (int length = 2; length < n; length++) {
            for (int i = 1, j = length; j < n; i++, j++) {
                m[i][j] = 99999;
                for (int k = i; k < j; k++) m[i][j] = Math.min(m[i][j], m[i][k] + m[k + 1][j] + p[i - 1] * p[k] * p[j]);
            }
        }
        return m[1][n - 1];
    }
}
