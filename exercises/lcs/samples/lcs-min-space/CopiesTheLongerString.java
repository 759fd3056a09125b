// expect {"verdict":"too-much-memory","time":"n^2"}
class CopiesTheLongerString {
    static int lcsMinSpace(String x, String y) {
        if (y.length() > x.length()) return lcsMinSpace(y, x);
        int[] row = new int[y.length() + 1];
        for (char c : x.toCharArray()) {
            for (int j = 0, diagonal = 0; j < y.length(); j++) {
                int above = row[j + 1];
                row[j + 1] = c == y.charAt(j) ? diagonal + 1 : Math.max(row[j], above);
                diagonal = above;
            }
        }
        return row[y.length()];
    }
}
