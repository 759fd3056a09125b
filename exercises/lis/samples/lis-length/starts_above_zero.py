# expect {"verdict":"wrong-answer","mistake":"small-infinity"}
from bisect import bisect_left


def lis(a):
    tails = [0]
    for v in a:
        at = bisect_left(tails, v)
        if at > 0:
            tails[at:at + 1] = [v]
    return len(tails) - 1
