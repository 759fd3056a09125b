# expect {"verdict":"accepted","time":"n^2","space":"n"}
def substring_length(x, y):
    best, above = 0, [0] * (len(y) + 1)
    for a in x:
        above = [0] + [above[j] + 1 if a == b else 0 for j, b in enumerate(y)]
        best = max(best, *above)
    return best
