// expect {"verdict":"accepted","time":"n^3","space":"n^2"}
#include <limits.h>
typedef long long cost;

cost matrixChainCost(const int *dims, int count) {
    cost m[count][count];
    for (int i = count - 1; i >= 1; i--) {
        m[i][i] = 0;
        for (int j = i + 1; j < count; j++) {
            m[i][j] = LLONG_MAX;
            for (int k = i; k < j; k++) {
                cost q = m[i][k] + m[k + 1][j] + 1LL * dims[i - 1] * dims[k] * dims[j];
                if (q < m[i][j]) m[i][j] = q;
            }
        }
    }
    return m[1][count - 1];
}
