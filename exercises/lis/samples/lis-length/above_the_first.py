# expect {"verdict":"wrong-answer","mistake":"one-pass"}
def lis(a):
    return len({v for v in a if v >= a[0]})
