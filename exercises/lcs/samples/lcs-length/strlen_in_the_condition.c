// expect {"verdict":"too-slow","time":"n^3","space":"1","mistake":"costly-call"}
#include <string.h>
int c[1001][1001];

int lcs_length(const char x[], const char y[]) {
    for (int i = 1; i <= strlen(x); i++)
        for (int j = 1; j <= strlen(y); j++)
            c[i][j] = x[i - 1] == y[j - 1] ? c[i - 1][j - 1] + 1 : c[i - 1][j] > c[i][j - 1] ? c[i - 1][j] : c[i][j - 1];
    return c[strlen(x)][strlen(y)];
}
