# expect {"verdict":"too-slow","time":"n^3","mistake":"copy-in-loop"}
def lcs(x, y):
    above = [""] * (len(y) + 1)
    for a in x:
        row = [""]
        for j, b in enumerate(y):
            if a == b:
                cell = above[j]
                cell += a
            else:
                cell = max(row[j], above[j + 1], key=len)
            row.append(cell)
        above = row
    return above[-1]
