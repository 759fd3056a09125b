// expect {"verdict":"accepted","time":"n^2","space":"n^2"}
#include <stdlib.h>
#include <string.h>

int **lcsTable(const char *x, const char *y) {
    int m = strlen(x), n = strlen(y), **c = malloc((m + 1) * sizeof *c);
    for (int i = 0; i <= m; i++) {
        c[i] = calloc(n + 1, sizeof **c);
        for (int j = 1; i > 0 && j <= n; j++)
            c[i][j] = x[i - 1] == y[j - 1] ? c[i - 1][j - 1] + 1 : c[i - 1][j] > c[i][j - 1] ? c[i - 1][j] : c[i][j - 1];
    }
    return c;
}
