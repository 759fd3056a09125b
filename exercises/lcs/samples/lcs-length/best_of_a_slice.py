# expect {"verdict":"too-slow","time":"n^3","space":"n","mistake":"costly-call"}
def lcs_length(x, y):
    ending = [0] * len(y)
    for c in x:
        for j in reversed(range(len(y))):
            if y[j] == c:
                ending[j] = max(ending[:j], default=0) + 1
    return max(ending, default=0)
