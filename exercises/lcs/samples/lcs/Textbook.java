// expect {"verdict":"accepted","time":"n^2","space":"n^2"}
public class Textbook {
    public static String lcs(String x, String y) {
        return walk(table(x, y), x, y);
    }

    private static int[][] table(String x, String y) {
        int[][] c = new int[x.length() + 1][y.length() + 1];
        for (int i = 0; i < x.length(); i++)
            for (int j = 0; j < y.length(); j++)
                c[i + 1][j + 1] = x.charAt(i) == y.charAt(j) ? c[i][j] + 1 : Math.max(c[i][j + 1], c[i + 1][j]);
        return c;
    }

    private static String walk(int[][] c, String x, String y) {
        StringBuilder found = new StringBuilder();
        for (int i = x.length(), j = y.length(); c[i][j] > 0; ) {
            switch (c[i][j] == c[i - 1][j] ? 1 : c[i][j] == c[i][j - 1] ? 2 : 3) {
                case 1: i--; break;
                case 2: j--; break;
                case 3: found.append(x.charAt(--i)); j--;
            }
        }
        return found.reverse().toString();
    }
}
