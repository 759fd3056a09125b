# expect {"verdict":"wrong-answer","mistake":"split-range"}
from functools import lru_cache

def matrix_chain_cost(dims):
    @lru_cache(None)
    def cost(i, j):
        if i == j:
            return 0
        return min(cost(i, k) + cost(k + 1, j) + dims[i - 1] * dims[k] * dims[j] for k in (i, j - 1))

    return cost(1, len(dims) - 1)
