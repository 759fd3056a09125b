// expect {"verdict":"too-slow","time":"n^3","mistake":"copy-in-loop"}
import java.util.HashMap;

class SuffixesAsKeys {
    final HashMap<String, Integer> memo = new HashMap<>();

    int lcs(String x, String y) {
        if (x.isEmpty() || y.isEmpty()) return 0;
        String key = x + "\n" + y;
        if (!memo.containsKey(key)) {
            memo.put(key, x.charAt(0) == y.charAt(0)
                ? 1 + lcs(x.substring(1), y.substring(1)) : Math.max(lcs(x.substring(1), y), lcs(x, y.substring(1))));
        }
        return memo.get(key);
    }
}
