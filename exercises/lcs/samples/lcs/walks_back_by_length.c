// expect {"verdict":"wrong-answer","mistake":"bad-traceback"}
#include <stdio.h>
#include <string.h>
short t[2001][2001];
char out[2001];
void lcs(char *x, char *y) {
    int i, j, m = strlen(x), n = strlen(y);
    for (i = 1; i <= m; i++)
        for (j = 1; j <= n; j++)
            t[i][j] = x[i - 1] == y[j - 1] ? t[i - 1][j - 1] + 1 : t[i - 1][j] > t[i][j - 1] ? t[i - 1][j] : t[i][j - 1];
    int at = 2000;
    for (i = m, j = n; i > 0 && j > 0;)
        if (x[i - 1] == y[j - 1]) out[--at] = x[i - 1], i--, j--;
        else if (i > j) i--;
        else j--;
    printf("Length: %d\nLCS: %s\n", t[m][n], out + at);
}
