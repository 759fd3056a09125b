# expect {"verdict":"wrong-answer","mistake":"fixed-end"}
def lis(a):
    ending = [1] + [-1] * len(a)
    for i in range(len(a)):
        for j in range(i):
            if a[j] < a[i]:
                ending[i] = max(ending[i], ending[j] + 1)
    return max(ending) if a else 0
