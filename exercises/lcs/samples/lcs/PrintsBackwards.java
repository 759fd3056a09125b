// expect {"verdict":"wrong-answer","mistake":"reversed"}
class PrintsBackwards {
    enum Arrow { UP, LEFT, BOTH }

    static void lcs(String x, String y) {
        int[][] c = new int[x.length() + 1][y.length() + 1];
        Arrow[][] b = new Arrow[x.length() + 1][y.length() + 1];
        for (int i = 1; i <= x.length(); i++) {
            for (int j = 1; j <= y.length(); j++) {
                b[i][j] = x.charAt(i - 1) == y.charAt(j - 1) ? Arrow.BOTH : c[i - 1][j] >= c[i][j - 1] ? Arrow.UP : Arrow.LEFT;
                switch (b[i][j]) {
                    case BOTH: c[i][j] = c[i - 1][j - 1] + 1; break;
                    case UP: c[i][j] = c[i - 1][j]; break;
                    default: c[i][j] = c[i][j - 1];
                }
            }
        }
        System.out.print("Subsequence: ");
        for (int i = x.length(), j = y.length(); b[i][j] != null; ) {
            Arrow arrow = b[i][j];
            if (arrow == Arrow.BOTH) System.out.print(x.charAt(i - 1));
            if (arrow != Arrow.LEFT) i--;
            if (arrow != Arrow.UP) j--;
        }
        System.out.println();
    }
}
