// expect {"verdict":"too-slow","time":"exponential","mistake":"no-memo"}
int lcs(char *x, char *y) {
    if (!*x || !*y) return 0;
    if (*x == *y) return 1 + lcs(x + 1, y + 1);
    int a = lcs(x + 1, y), b = lcs(x, y + 1);
    return a > b ? a : b;
}
