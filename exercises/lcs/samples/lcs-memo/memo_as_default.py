# expect {"verdict":"wrong-answer","mistake":"stale-state"}
def lcs(x, y, i=0, j=0, memo={}):
    if i == len(x) or j == len(y):
        return 0
    if (i, j) not in memo:
        if x[i] == y[j]:
            memo[i, j] = 1 + lcs(x, y, i + 1, j + 1)
        else:
            memo[i, j] = max(lcs(x, y, i + 1, j), lcs(x, y, i, j + 1))
    return memo[i, j]
