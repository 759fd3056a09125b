# expect {"verdict":"accepted","time":"n^2","space":"n"}
def last_row(x, y):
    row = [0] * (len(y) + 1)
    for a in x:
        above = row.copy()
        for j, b in enumerate(y):
            row[j + 1] = above[j] + 1 if a == b else max(above[j + 1], row[j])
    return row

def lcs_linear_space(x, y):
    if len(x) <= 1:
        return x if x in y else ""
    half = len(x) // 2
    left, right = last_row(x[:half], y), last_row(x[half:][::-1], y[::-1])
    cut = max(range(len(y) + 1), key=lambda j: left[j] + right[len(y) - j])
    return lcs_linear_space(x[:half], y[:cut]) + lcs_linear_space(x[half:], y[cut:])
