// expect {"verdict":"accepted","time":"n^2"}
import java.util.Arrays;

public class MainFillsTheMemo {
    static final int[][] memo = new int[1001][1001];

    static int lcs(String x, String y, int m, int n) {
        if (m == 0 || n == 0) return 0;
        if (memo[m][n] != -1) return memo[m][n];
        if (x.charAt(m - 1) == y.charAt(n - 1)) return memo[m][n] = 1 + lcs(x, y, m - 1, n - 1);
        return memo[m][n] = Math.max(lcs(x, y, m - 1, n), lcs(x, y, m, n - 1));
    }

    public static void main(String[] args) {
        for (int[] row : memo) Arrays.fill(row, -1);
        System.out.println("LCS: " + lcs("abcde", "ace", 5, 3));
    }
}
