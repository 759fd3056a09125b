# expect {"verdict":"accepted","time":"n^2","space":"n"}
def lis_length(a):
    ending = []
    for value in a:
        ending.append(1 + max((n for n, earlier in zip(ending, a) if earlier < value), default=0))
    return max(ending, default=0)
