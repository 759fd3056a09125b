// expect {"verdict":"runtime-error","time":"n^2","mistake":"small-table"}
class TableOfAHundred {
    static int longestCommonSubstring(String a, String b) {
        int[][] dp = new int[100][100];
        int best = 0;
        for (int i = 0; i < a.length(); i++)
            for (int j = 0; j < b.length(); j++)
                if (a.charAt(i) == b.charAt(j)) best = Math.max(best, dp[i + 1][j + 1] = dp[i][j] + 1);
        return best;
    }
}
