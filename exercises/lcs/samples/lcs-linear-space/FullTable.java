// expect {"verdict":"too-much-memory","time":"n^2","space":"n^2","mistake":"large-table"}
class FullTable {
    static String lcsLinearSpace(String x, String y) {
        short[][] c = new short[x.length() + 1][y.length() + 1];
        for (int i = x.length() - 1; i >= 0; i--)
            for (int j = y.length() - 1; j >= 0; j--)
                c[i][j] = (short) (x.charAt(i) == y.charAt(j) ? c[i + 1][j + 1] + 1 : Math.max(c[i][j + 1], c[i + 1][j]));
        String found = "";
        for (int i = 0, j = 0; c[i][j] > 0; ) {
            if (x.charAt(i) == y.charAt(j)) { found += x.charAt(i++); j++; }
            else if (c[i + 1][j] == c[i][j]) i++;
            else j++;
        }
        return found;
    }
}
