# expect {"verdict":"wrong-answer","mistake":"stale-state"}
values = [3, 1]
n = len(values)

def lis(arr):
    best = [1] * len(arr)
    for i in range(min(n, len(arr))):
        for j in range(i):
            if arr[j] < arr[i]:
                best[i] = max(best[i], best[j] + 1)
    return max(best, default=0)

print(lis(values))
