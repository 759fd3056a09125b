// expect {"verdict":"wrong-answer","time":"n^3","space":"n^2","mistake":"int-overflow"}
import java.util.Scanner;

public class IntProgram {
    static int[][] s;

    static String bracketing(int i, int j) {
        return i == j ? "A" + i : "(" + bracketing(i, s[i][j]) + bracketing(s[i][j] + 1, j) + ")";
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        System.out.println("Number of matrices:");
        int n = in.nextInt();
        int[] p = new int[n + 1];
        for (int i = 0; i <= n; i++) p[i] = in.nextInt();
        int[][] m = new int[n + 1][n + 1];
        s = new int[n + 1][n + 1];
        for (int i = n; i >= 1; i--) {
            for (int j = i + 1; j <= n; j++) {
                m[i][j] = Integer.MAX_VALUE;
                for (int k = i; k < j; k++) {
                    int q = m[i][k] + m[k + 1][j] + p[i - 1] * p[k] * p[j];
                    if (q < m[i][j]) { m[i][j] = q; s[i][j] = k; }
                }
            }
        }
        System.out.println("Order: " + bracketing(1, n));
    }
}
