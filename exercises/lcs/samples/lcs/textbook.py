# expect {"verdict":"accepted","time":"n^2","space":"n^2"}
def lcs(x, y):
    c = [[0] * (len(y) + 1) for _ in range(len(x) + 1)]
    for i, a in enumerate(x, 1):
        for j, b in enumerate(y, 1):
            c[i][j] = c[i - 1][j - 1] + 1 if a == b else max(c[i - 1][j], c[i][j - 1])
    found, i, j = "", len(x), len(y)
    while i and j:
        if x[i - 1] == y[j - 1]:
            found = x[i - 1] + found
            i, j = i - 1, j - 1
        elif c[i - 1][j] >= c[i][j - 1]:
            i -= 1
        else:
            j -= 1
    return found
