# expect {"verdict":"accepted","time":"n^2","space":"n"}
from collections import defaultdict

def lcs(x, y):
    masks = defaultdict(int)
    for j, c in enumerate(y):
        masks[c] |= 1 << j
    full = (1 << len(y)) - 1
    v = full
    for c in x:
        u = v & masks[c]
        v = ((v + u) | (v - u)) & full
    return len(y) - bin(v).count("1")
