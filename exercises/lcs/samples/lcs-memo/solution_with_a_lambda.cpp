// expect {"verdict":"accepted","time":"n^2"}
class Solution {
    int longestCommonSubsequence(string a, string b) const {
        vector<vector<int>> memo(a.size(), vector<int>(b.size(), -1));
        function<int(size_t, size_t)> go = [&](size_t i, size_t j) {
            if (i == a.size() || j == b.size()) return 0;
            int &known = memo[i][j];
            return known >= 0 ? known : known = a[i] == b[j] ? 1 + go(i + 1, j + 1) : max(go(i + 1, j), go(i, j + 1));
        };
        return go(0, 0);
    }
};
