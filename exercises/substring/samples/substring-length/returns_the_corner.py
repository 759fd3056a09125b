# expect {"verdict":"wrong-answer","mistake":"last-cell"}
def LCSubStr(X, Y, m, n):
    suffix = [[0 for k in range(n + 1)] for l in range(m + 1)]
    for i in range(1, m + 1):
        for j in range(1, n + 1):
            if X[i - 1] == Y[j - 1]:
                suffix[i][j] = suffix[i - 1][j - 1] + 1
    return suffix[m][n]
