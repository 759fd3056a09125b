# expect {"verdict":"accepted","time":"n^2","space":"n"}
def longest_common_substring(x, y):
    best = end = 0
    above = {}
    for i, a in enumerate(x):
        above = {j: above.get(j - 1, 0) + 1 for j, b in enumerate(y) if a == b}
        longest = max(above.values(), default=0)
        if longest > best:
            best, end = longest, i + 1
    return x[end - best:end]
