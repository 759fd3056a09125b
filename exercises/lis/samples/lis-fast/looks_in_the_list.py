# expect {"verdict":"too-slow","time":"n^2","space":"n","mistake":"costly-call"}
import bisect

def lis_fast(a):
    tails = []
    for value in a:
        if value in tails:
            continue
        at = bisect.bisect_right(tails, value)
        if at == len(tails):
            tails.append(value)
        else:
            tails[at] = value
    return len(tails)
