def lis(a):
    best = [[value] for value in a]
    for i in range(len(a)):
        for j in range(i):
            if a[j] < a[i] and len(best[j]) >= len(best[i]):
                best[i] = best[j] + [a[i]]
    return max(best, key=len, default=[])
