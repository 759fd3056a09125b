// expect {"verdict":"accepted","time":"n^2","space":"n"}
#include <stdio.h>
#include <string.h>

int main(void) {
    char x[501], y[501];
    scanf("%500s %500s", x, y);
    int m = strlen(x), n = strlen(y), row[n + 1];
    for (int j = 0; j <= n; j++) row[j] = j;
    for (int i = 1; i <= m; i++) {
        int diagonal = row[0]++;
        for (int j = 1; j <= n; j++) {
            int best = diagonal + (x[i - 1] != y[j - 1]);
            if (row[j] + 1 < best) best = row[j] + 1;
            if (row[j - 1] + 1 < best) best = row[j - 1] + 1;
            diagonal = row[j];
            row[j] = best;
        }
    }
    printf("Distance: %d\n", row[n]);
}
