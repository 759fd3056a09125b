// expect {"verdict":"accepted","time":"n^2","space":"n^2"}
public class Textbook {
    public static int lcsLength(String x, String y) {
        int[][] table = new int[x.length() + 1][y.length() + 1];
        for (int i = 1; i <= x.length(); i++) {
            for (int j = 1; j <= y.length(); j++) {
                table[i][j] = x.charAt(i - 1) == y.charAt(j - 1)
                    ? table[i - 1][j - 1] + 1
                    : Math.max(table[i - 1][j], table[i][j - 1]);
            }
        }
        return table[x.length()][y.length()];
    }
}
