# expect {"verdict":"accepted","time":"n^2","space":"1"}
def substring_length(x, y):
    best = 0
    for d in range(-len(x), len(y)):
        run = 0
        for i in range(max(0, -d), min(len(x), len(y) - d)):
            run = run + 1 if x[i] == y[i + d] else 0
            best = max(best, run)
    return best
