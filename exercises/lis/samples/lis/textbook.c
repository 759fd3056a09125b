// expect {"verdict":"accepted","time":"n^2","space":"n"}
#include <stdlib.h>

int *lis(const int *a, int n) {
    int *best = calloc(n + 1, sizeof(int)), *found = malloc(n * sizeof(int)), most = 0;
    for (int i = n - 1; i >= 0; i--) {
        for (int j = i + 1; j < n; j++) if (a[j] > a[i] && best[j] > best[i]) best[i] = best[j];
        if (++best[i] > most) most = best[i];
    }
    for (int i = 0, count = 0; i < n; i++)
        if (best[i] == most - count && (count == 0 || a[i] > found[count - 1])) found[count++] = a[i];
    free(best);
    return found;
}
