# expect {"verdict":"wrong-answer","mistake":"ignores-order"}
def lcs(x, y):
    return "".join(sorted(set(x) & set(y), key=x.index))
