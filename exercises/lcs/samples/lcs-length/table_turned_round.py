# expect {"verdict":"runtime-error","mistake":"swapped-lengths"}
def lcs(x, y):
    t = [[0] * (len(x) + 1) for _ in range(len(y) + 1)]
    for i, a in enumerate(x):
        for j, b in enumerate(y):
            t[i + 1][j + 1] = t[i][j] + 1 if a == b else max(t[i][j + 1], t[i + 1][j])
    return t[len(x)][len(y)]
