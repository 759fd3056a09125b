// expect {"verdict":"wrong-answer","mistake":"non-strict"}
#include <stdio.h>

int main(void) {
    int n, a[1000], best[1000], most = 0;
    printf("How many? ");
    scanf("%d", &n);
    for (int i = 0; i < n; i++) {
        printf("a[%d] = ", i);
        scanf("%d", a + i);
        best[i] = 1;
        for (int j = 0; j < i; j++) if (a[j] <= a[i] && best[j] >= best[i]) best[i] = best[j] + 1;
        if (best[i] > most) most = best[i];
    }
    printf("%d", most);
}
