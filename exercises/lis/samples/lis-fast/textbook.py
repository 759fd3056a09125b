# expect {"verdict":"accepted","time":"n log n","space":"n"}
from bisect import bisect_left

def lis_fast(a):
    tails = []
    for value in a:
        at = bisect_left(tails, value)
        tails[at:at + 1] = [value]
    return len(tails)
