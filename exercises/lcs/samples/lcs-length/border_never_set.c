// expect {"verdict":"wrong-answer","mistake":"unset-memory"}
int lcs(char *x, char *y, int m, int n) {
    long long L[m + 1][n + 1];
    for (int i = 1; i <= m; i++)
        for (int j = 1; j <= n; j++)
            L[i][j] = x[i - 1] == y[j - 1] ? L[i - 1][j - 1] + 1 : L[i - 1][j] > L[i][j - 1] ? L[i - 1][j] : L[i][j - 1];
    return L[m][n];
}
