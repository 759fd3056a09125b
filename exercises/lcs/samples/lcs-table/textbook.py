# expect {"verdict":"accepted","time":"n^2","space":"n^2"}
def lcs_table(x, y):
    table = [[0] * (len(y) + 1)]
    for a in x:
        above, row = table[-1], [0]
        for j, b in enumerate(y):
            row += [above[j] + 1 if a == b else max(row[j], above[j + 1])]
        table.append(row)
    return table
