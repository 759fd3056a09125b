// expect {"verdict":"accepted","time":"n^2","space":"n^2"}
#include <stdlib.h>
#include <string.h>

char *lcs(const char *x, const char *y) {
    int m = strlen(x), n = strlen(y);
    int (*c)[n + 1] = calloc(m + 1, sizeof *c);
    for (int i = 1; i <= m; i++)
        for (int j = 1; j <= n; j++)
            c[i][j] = x[i - 1] == y[j - 1] ? c[i - 1][j - 1] + 1 : c[i - 1][j] > c[i][j - 1] ? c[i - 1][j] : c[i][j - 1];
    char *found = calloc(c[m][n] + 1, 1);
    while (c[m][n] > 0) {
        if (x[m - 1] == y[n - 1]) { found[c[m][n] - 1] = x[m - 1]; m--; n--; }
        else if (c[m - 1][n] >= c[m][n - 1]) m--;
        else n--;
    }
    free(c);
    return found;
}
