# expect {"verdict":"too-slow","time":"exponential","mistake":"falsy-memo"}
def lcs_memo(x, y):
    memo = [[0] * (len(y) + 1) for _ in range(len(x) + 1)]

    def go(i, j):
        if i and j and not memo[i][j]:
            memo[i][j] = go(i - 1, j - 1) + 1 if x[i - 1] == y[j - 1] else max(go(i - 1, j), go(i, j - 1))
        return memo[i][j]

    return go(len(x), len(y))
