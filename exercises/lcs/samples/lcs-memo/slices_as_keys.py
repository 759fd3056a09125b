# expect {"verdict":"too-slow","time":"n^3","mistake":"copy-in-loop"}
from functools import lru_cache

@lru_cache(None)
def lcs(x, y):
    if not x or not y:
        return 0
    if x[0] == y[0]:
        return 1 + lcs(x[1:], y[1:])
    return max(lcs(x[1:], y), lcs(x, y[1:]))
