# expect {"verdict":"wrong-answer","mistake":"small-infinity"}
def mcm(p, n):
    m = [[0] * n for _ in range(n)]
    for L in range(2, n):
        for i in range(1, n - L + 1):
            j = i + L - 1
            m[i][j] = 10000000
            for k in range(i, j):
                m[i][j] = min(m[i][j], m[i][k] + m[k + 1][j] + p[i - 1] * p[k] * p[j])
    return m[1][n - 1]
