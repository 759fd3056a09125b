# expect {"verdict":"wrong-answer","mistake":"zero-as-none"}
def lis_length(values):
    tails = [None] * (len(values) + 1)
    for v in values:
        at = 0
        while tails[at] and tails[at] < v:
            at += 1
        tails[at] = v
    return tails.index(None)
