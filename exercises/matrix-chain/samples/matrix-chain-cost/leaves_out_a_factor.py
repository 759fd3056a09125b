# expect {"verdict":"wrong-answer","mistake":"wrong-dimension"}
def matrix_chain_cost(d):
    n = len(d) - 1
    m = [[0] * n for _ in range(n)]
    for j in range(n):
        for i in reversed(range(j)):
            m[i][j] = min(m[i][k] + m[k + 1][j] + d[i] * d[j + 1] for k in range(i, j))
    return m[0][-1]
