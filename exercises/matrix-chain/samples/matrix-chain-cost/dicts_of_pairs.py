# expect {"verdict":"accepted","time":"n^3","space":"n^2"}
import sys

def matrix_chain_order(p):
    n = len(p) - 1
    m, s = {(i, i): 0 for i in range(1, n + 1)}, {}
    for length in range(2, n + 1):
        for i in range(1, n - length + 2):
            j = i + length - 1
            m[i, j] = sys.maxsize
            for k in range(i, j):
                q = m[i, k] + m[k + 1, j] + p[i - 1] * p[k] * p[j]
                if q < m[i, j]:
                    m[i, j], s[i, j] = q, k
    return m, s
