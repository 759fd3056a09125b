// expect {"verdict":"too-slow","time":"exponential","mistake":"no-memo"}
static int from(const int *a, int n, int i, int last) {
    if (i == n) return 0;
    int skip = from(a, n, i + 1, last);
    int take = a[i] > last ? 1 + from(a, n, i + 1, a[i]) : 0;
    return take > skip ? take : skip;
}

long long longestClimb(const int *a, int a_length) { return from(a, a_length, 0, -5001); }
