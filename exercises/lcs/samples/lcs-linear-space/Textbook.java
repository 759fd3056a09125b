// expect {"verdict":"accepted","time":"n^2","space":"n"}
class Textbook {
    private static int[] lastRow(CharSequence x, CharSequence y) {
        int[] row = new int[y.length() + 1], above = new int[y.length() + 1];
        for (int i = 0; i < x.length(); i++) {
            System.arraycopy(row, 0, above, 0, row.length);
            for (int j = 0; j < y.length(); j++)
                row[j + 1] = x.charAt(i) == y.charAt(j) ? above[j] + 1 : Math.max(row[j], above[j + 1]);
        }
        return row;
    }

    static String lcsLinearSpace(String x, String y) {
        if (x.length() <= 1) return y.contains(x) ? x : "";
        String top = x.substring(0, x.length() / 2), bottom = x.substring(x.length() / 2);
        int[] left = lastRow(top, y), right = lastRow(new StringBuilder(bottom).reverse(), new StringBuilder(y).reverse());
        int cut = 0;
        for (int j = 0; j <= y.length(); j++)
            if (left[j] + right[y.length() - j] > left[cut] + right[y.length() - cut]) cut = j;
        return lcsLinearSpace(top, y.substring(0, cut)) + lcsLinearSpace(bottom, y.substring(cut));
    }
}
