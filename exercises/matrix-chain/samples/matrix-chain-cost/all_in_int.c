// expect {"verdict":"wrong-answer","time":"n^3","space":"n^2","mistake":"int-overflow"}
#include <limits.h>

int MatrixChainOrder(int p[], int n) {
    int m[n][n];
    for (int i = n - 1; i >= 1; i--) {
        m[i][i] = 0;
        for (int j = i + 1; j < n; j++) {
            m[i][j] = INT_MAX;
            for (int k = i; k < j; k++) {
                int q = m[i][k] + m[k + 1][j] + p[i - 1] * p[k] * p[j];
                if (q < m[i][j]) m[i][j] = q;
            }
        }
    }
    return m[1][n - 1];
}
