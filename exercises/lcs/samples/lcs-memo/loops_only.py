# expect {"verdict":"wrong-technique","time":"n^2","space":"n"}
def lcs_memo(x, y):
    row = [0] * (len(y) + 1)
    for a in x:
        above = row[:]
        for j, b in enumerate(y):
            row[j + 1] = above[j] + 1 if a == b else max(above[j + 1], row[j])
    return row[-1]
