# expect {"verdict":"accepted","time":"n^2","space":"n"}
def lcs_min_space(x, y):
    if len(y) > len(x):
        x, y = y, x
    above = [0] * (len(y) + 1)
    for a in x:
        row = [0]
        for j, b in enumerate(y):
            row.append(max([above[j + 1], row[j], above[j] + (a == b)]))
        above = row
    return above[-1]
