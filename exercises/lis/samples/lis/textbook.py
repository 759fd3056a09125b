# expect {"verdict":"accepted","time":"n^2","space":"n"}
def lis(a):
    length, before = [1] * len(a), [None] * len(a)
    for i in range(len(a)):
        for j in range(i):
            if a[j] < a[i] and length[j] >= length[i]:
                length[i], before[i] = length[j] + 1, j
    at = length.index(max(length)) if a else None
    found = []
    while at is not None:
        found.insert(0, a[at])
        at = before[at]
    return found
