// expect {"verdict":"runtime-error","time":"n^2","mistake":"small-table"}
#include <string>
int dp[100][100];

int lcs(std::string a, std::string b) {
    for (size_t i = 1; i <= a.size(); i++)
        for (size_t j = 1; j <= b.size(); j++)
            dp[i][j] = a[i - 1] == b[j - 1] ? dp[i - 1][j - 1] + 1 : std::max(dp[i - 1][j], dp[i][j - 1]);
    return dp[a.size()][b.size()];
}
