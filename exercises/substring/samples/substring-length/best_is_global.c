// expect {"verdict":"wrong-answer","mistake":"stale-state"}
int best;

int longest_common_substring(char *x, char *y) {
    for (char *a = x; *a; a++)
        for (char *b = y; *b; b++)
            if (a == x || b == y)
                for (int k = 0, run = 0; a[k] && b[k]; k++)
                    if ((run = a[k] == b[k] ? run + 1 : 0) > best) best = run;
    return best;
}
