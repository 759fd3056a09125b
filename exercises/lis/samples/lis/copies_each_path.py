# expect {"verdict":"too-slow","time":"n^3","mistake":"copy-in-loop"}
def lis(a):
    paths = [[value] for value in a]
    for i in range(len(a)):
        for j in range(i):
            if a[j] < a[i] and len(paths[j]) + 1 > len(paths[i]):
                paths[i] = paths[j] + [a[i]]
    return max(paths, key=len, default=[])
