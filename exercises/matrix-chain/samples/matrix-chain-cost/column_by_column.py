# expect {"verdict":"wrong-answer","mistake":"fill-order"}
def matrix_chain_cost(d):
    n = len(d) - 1
    m = [[0] * n for _ in range(n)]
    for j in range(n):
        for i in range(j):
            m[i][j] = min(m[i][k] + m[k + 1][j] + d[i] * d[k + 1] * d[j + 1] for k in range(i, j))
    return m[0][-1]
