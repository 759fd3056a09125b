// expect {"verdict":"too-slow","time":"n^3","mistake":"copy-in-loop"}
#include <string>
#include <vector>
using namespace std;

int lcs(string x, string y, int m, int n, vector<vector<int>> &memo) {
    if (m == 0 || n == 0) return 0;
    if (memo[m][n] == -1)
        memo[m][n] = x[m - 1] == y[n - 1] ? 1 + lcs(x, y, m - 1, n - 1, memo) : max(lcs(x, y, m - 1, n, memo), lcs(x, y, m, n - 1, memo));
    return memo[m][n];
}
