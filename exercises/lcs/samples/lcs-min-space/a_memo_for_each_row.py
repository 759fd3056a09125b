# expect {"verdict":"accepted","time":"n^2","space":"n"}
def lcs_min_space(x, y):
    if len(y) > len(x):
        x, y = y, x
    def step(row, a):
        memo = {0: 0}
        def cell(j):
            if j not in memo:
                memo[j] = row[j-1]+1 if a == y[j-1] else max(row[j], cell(j-1))
            return memo[j]
        return [cell(j) for j in range(len(y)+1)]
    row = [0]*(len(y)+1)
    for a in x:
        row = step(row, a)
    return row[-1]
