# expect {"verdict":"wrong-answer","mistake":"reversed"}
def longest_common_subsequence(x, y):
    t = [[0 for _ in range(len(y) + 1)] for _ in range(len(x) + 1)]
    for i in range(len(x)):
        for j in range(len(y)):
            t[i + 1][j + 1] = t[i][j] + 1 if x[i] == y[j] else max(t[i][j + 1], t[i + 1][j])
    i, j, out = len(x), len(y), []
    while t[i][j] > 0:
        if t[i][j] == t[i - 1][j]:
            i -= 1
        elif t[i][j] == t[i][j - 1]:
            j -= 1
        else:
            out.append(x[i - 1])
            i -= 1
            j -= 1
    return len(out), "".join(out)
