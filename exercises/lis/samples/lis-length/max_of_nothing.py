# expect {"verdict":"runtime-error","time":"n^2","mistake":"empty-input"}
def lis(arr, n):
    best = [1] * n
    for i in range(1, n):
        for j in range(i):
            if arr[j] < arr[i] and best[j] + 1 > best[i]:
                best[i] = best[j] + 1
    return max(best)
