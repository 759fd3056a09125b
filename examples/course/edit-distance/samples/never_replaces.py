# expect {"verdict":"wrong-answer"}
def edit_distance(x, y):
    above = list(range(len(y) + 1))
    for i, a in enumerate(x, 1):
        row = [i]
        for j, b in enumerate(y, 1):
            row.append(above[j - 1] if a == b else 1 + min(above[j], row[j - 1]))
        above = row
    return above[-1]
