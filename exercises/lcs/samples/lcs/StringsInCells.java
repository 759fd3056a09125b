// expect {"verdict":"too-slow","time":"n^3","mistake":"copy-in-loop"}
import java.util.Arrays;

class StringsInCells {
    static String lcs(String x, String y) {
        String[] above = new String[y.length() + 1];
        Arrays.fill(above, "");
        for (char c : x.toCharArray()) {
            String[] row = above.clone();
            for (int j = 0; j < y.length(); j++) {
                if (c == y.charAt(j)) row[j + 1] = above[j] + c;
                else if (row[j].length() > row[j + 1].length()) row[j + 1] = row[j];
            }
            above = row;
        }
        return above[y.length()];
    }
}
