# expect {"verdict":"wrong-answer","mistake":"base-case"}
def lcs_table(x, y):
    t = [[None] * (len(y) + 1) for _ in range(len(x) + 1)]
    for i in range(1, len(x) + 1):
        for j in range(1, len(y) + 1):
            if x[i - 1] == y[j - 1]:
                t[i][j] = (t[i - 1][j - 1] or 0) + 1
            else:
                t[i][j] = max(t[i - 1][j] or 0, t[i][j - 1] or 0)
    return t
