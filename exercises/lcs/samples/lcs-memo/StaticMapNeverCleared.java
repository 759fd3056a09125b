// expect {"verdict":"wrong-answer","mistake":"stale-state"}
import java.util.*;

class StaticMapNeverCleared {
    static Map<List<Integer>, Integer> memo = new HashMap<>();

    static int lcs(String x, String y, int m, int n) {
        if (m == 0 || n == 0) return 0;
        List<Integer> key = Arrays.asList(m, n);
        if (memo.get(key) == null) {
            memo.put(key, x.charAt(m - 1) == y.charAt(n - 1)
                ? 1 + lcs(x, y, m - 1, n - 1) : Math.max(lcs(x, y, m - 1, n), lcs(x, y, m, n - 1)));
        }
        return memo.get(key);
    }
}
