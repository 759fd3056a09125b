// expect {"verdict":"accepted","time":"n^2","space":"n"}
#include <string.h>

int lcsMinSpace(const char *x, const char *y) {
    int m = strlen(x), n = strlen(y);
    if (n > m) return lcsMinSpace(y, x);
    int row[n + 1];
    memset(row, 0, sizeof row);
    for (int i = 0; i < m; i++) {
        for (int j = 0, diagonal = 0; j < n; j++) {
            int above = row[j + 1];
            row[j + 1] = x[i] == y[j] ? diagonal + 1 : above > row[j] ? above : row[j];
            diagonal = above;
        }
    }
    return row[n];
}
