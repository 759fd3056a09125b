// expect {"verdict":"accepted","time":"n^2","space":"n^2"}
class Solution {
    public int longestCommonSubsequence(String a, String b) {
        return longestCommonSubsequence(a, b, 0, 0, new HashMap<>());
    }

    int longestCommonSubsequence(String a, String b, int i, int j, Map<String, Integer> memo) {
        if (i == a.length() || j == b.length()) return 0;
        String key = i + "," + j;
        if (!memo.containsKey(key)) {
            memo.put(key, a.charAt(i) == b.charAt(j)
                ? 1 + longestCommonSubsequence(a, b, i + 1, j + 1, memo)
                : Math.max(longestCommonSubsequence(a, b, i + 1, j, memo), longestCommonSubsequence(a, b, i, j + 1, memo)));
        }
        return memo.get(key);
    }
}
