# expect {"verdict":"wrong-answer","mistake":"memo-key-collision"}
def lcs_memo(x, y):
    seen = {}

    def go(i, j):
        if i < 0 or j < 0:
            return 0
        key = str(i) + str(j)
        if key not in seen:
            seen[key] = go(i - 1, j - 1) + 1 if x[i] == y[j] else max(go(i - 1, j), go(i, j - 1))
        return seen[key]

    return go(len(x) - 1, len(y) - 1)
