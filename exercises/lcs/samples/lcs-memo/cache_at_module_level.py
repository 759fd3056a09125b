# expect {"verdict":"accepted","time":"n^2","space":"n^2"}
import functools

@functools.cache
def lcs(x, y, m, n):
    if m == 0 or n == 0:
        return 0
    if x[m - 1] == y[n - 1]:
        return 1 + lcs(x, y, m - 1, n - 1)
    return max(lcs(x, y, i, j) for i, j in ((m - 1, n), (m, n - 1)))
