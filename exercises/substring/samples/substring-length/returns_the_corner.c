// expect {"verdict":"wrong-answer","mistake":"last-cell"}
int LCSubStr(int m, int n, char x[], char y[]) {
    int suffix[m + 1][n + 1];
    for (int i = 0; i <= m; i++)
        for (int j = 0; j <= n; j++) suffix[i][j] = i && j && x[i - 1] == y[j - 1] ? suffix[i - 1][j - 1] + 1 : 0;
    return suffix[m][n];
}
