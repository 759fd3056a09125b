// expect {"verdict":"accepted","time":"n^2","space":"n^2"}
import java.util.*;

class Textbook {
    static List<List<Integer>> lcsTable(String x, String y) {
        List<List<Integer>> table = new ArrayList<>();
        table.add(Collections.nCopies(y.length() + 1, 0));
        for (int i = 0; i < x.length(); i++) {
            List<Integer> above = table.get(i), row = new ArrayList<>(List.of(0));
            for (int j = 0; j < y.length(); j++)
                row.add(x.charAt(i) == y.charAt(j) ? above.get(j) + 1 : Math.max(row.get(j), above.get(j + 1)));
            table.add(row);
        }
        return table;
    }
}
