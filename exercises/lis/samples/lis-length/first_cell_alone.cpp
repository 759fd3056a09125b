// expect {"verdict":"wrong-answer","mistake":"base-case"}
int lis(int a[], int n) {
    int ending[5000] = {1};
    int best = 0;
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < i; j++)
            if (a[j] < a[i] && ending[j] + 1 > ending[i]) ending[i] = ending[j] + 1;
        if (ending[i] > best) best = ending[i];
    }
    return best;
}
