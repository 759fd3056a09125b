// expect {"verdict":"accepted","time":"n^2"}
#include <cstdio>
#include <cstring>
int memo[1001][1001];

int lcs(const char *x, const char *y, int m, int n) {
    if (m == 0 || n == 0) return 0;
    int &known = memo[m][n];
    if (known != -1) return known;
    if (x[m - 1] == y[n - 1]) return known = 1 + lcs(x, y, m - 1, n - 1);
    int a = lcs(x, y, m - 1, n), b = lcs(x, y, m, n - 1);
    return known = a > b ? a : b;
}

int main() {
    memset(memo, -1, sizeof memo);
    printf("%d\n", lcs("abcde", "ace", 5, 3));
}
