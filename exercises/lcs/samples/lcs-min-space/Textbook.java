// expect {"verdict":"accepted","time":"n^2","space":"n"}
class Textbook {
    static int lcsMinSpace(String x, String y) {
        if (y.length() > x.length()) return lcsMinSpace(y, x);
        int[] above = new int[y.length() + 1];
        for (int i = 0; i < x.length(); i++) {
            int[] row = new int[y.length() + 1];
            for (int j = 0; j < y.length(); j++)
                row[j + 1] = x.charAt(i) == y.charAt(j) ? above[j] + 1 : Math.max(row[j], above[j + 1]);
            above = row;
        }
        return above[y.length()];
    }
}
