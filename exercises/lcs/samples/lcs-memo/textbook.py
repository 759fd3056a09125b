# expect {"verdict":"accepted","time":"n^2","space":"n^2"}
import sys
from functools import lru_cache

sys.setrecursionlimit(1000)

def lcs_memo(x, y):
    @lru_cache(maxsize=None)
    def best(i, j):
        if i == len(x) or j == len(y):
            return 0
        if x[i] == y[j]:
            return 1 + best(i + 1, j + 1)
        return max(best(i + 1, j), best(i, j + 1))

    return best(0, 0)
