# expect {"verdict":"wrong-answer","mistake":"bad-traceback"}
def lis(a):
    length = [1] * len(a)
    for i in range(len(a)):
        for j in range(i):
            if a[j] < a[i]:
                length[i] = max(length[i], length[j] + 1)
    least = {}
    for n, value in zip(length, a):
        least[n] = min(value, least.get(n, value))
    return [least[n] for n in sorted(least)]
