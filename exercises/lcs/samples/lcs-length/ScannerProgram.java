// expect {"verdict":"accepted","time":"n^2","space":"n^2"}
import java.util.Scanner;

public class Main {
    static final Scanner in = new Scanner(System.in);
    static int best;

    public static void main(String[] args) {
        System.out.print("Enter 2 words: ");
        String a = in.next(), b = in.next();
        int[][] dp = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i < a.length(); i++) {
            for (int j = 0; j < b.length(); j++) {
                dp[i + 1][j + 1] = a.charAt(i) == b.charAt(j) ? dp[i][j] + 1 : Math.max(dp[i][j + 1], dp[i + 1][j]);
                best = Math.max(best, dp[i + 1][j + 1]);
            }
        }
        System.out.printf("LCS length = %d%n", best);
        in.close();
        System.exit(0);
    }
}
