# expect {"verdict":"too-much-memory","time":"n^2","space":"n^2","mistake":"large-table"}
def lcs_linear_space(x, y):
    width = len(y)
    goes_up = bytearray(len(x) * width)
    row = [0] * (width + 1)
    for i, a in enumerate(x):
        above = row[:]
        for j, b in enumerate(y):
            row[j + 1] = above[j] + 1 if a == b else max(above[j + 1], row[j])
            goes_up[i * width + j] = above[j + 1] >= row[j]
    i, j, found = len(x) - 1, width - 1, []
    while i >= 0 and j >= 0:
        if x[i] == y[j]:
            found.append(x[i])
            i, j = i - 1, j - 1
        elif goes_up[i * width + j]:
            i -= 1
        else:
            j -= 1
    return found[::-1]
