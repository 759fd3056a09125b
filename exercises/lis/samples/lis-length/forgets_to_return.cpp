// expect {"verdict":"runtime-error"}
int lis(int a[], int n) {
    int best[n + 1], most = 0;
    for (int i = 0; i < n; i++) {
        best[i] = 1;
        for (int j = 0; j < i; j++) if (a[j] < a[i] && best[j] >= best[i]) best[i] = best[j] + 1;
        if (best[i] > most) most = best[i];
    }
    if (most != 3) return most;
}
