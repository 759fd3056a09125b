// expect {"verdict":"too-much-memory","time":"n^2","mistake":"large-table"}
short c[5001][5001];

int lcsMinSpace(const char *x, const char *y, int m, int n) {
    for (int i = 1; i <= m; i++)
        for (int j = 1; j <= n; j++)
            c[i][j] = x[i - 1] == y[j - 1] ? c[i - 1][j - 1] + 1 : c[i - 1][j] > c[i][j - 1] ? c[i - 1][j] : c[i][j - 1];
    return c[m][n];
}
