# expect {"verdict":"accepted","time":"n^2","space":"n^2"}
def fill(x, y):
    c = [[0] * (len(y) + 1) for _ in range(len(x) + 1)]
    for i in range(len(x)):
        for j in range(len(y)):
            c[i + 1][j + 1] = c[i][j] + 1 if x[i] == y[j] else max(c[i][j + 1], c[i + 1][j])
    return c

def walk(c, x, y, i, j):
    if c[i][j] == 0:
        return
    if x[i - 1] == y[j - 1]:
        walk(c, x, y, i - 1, j - 1)
        print(x[i - 1], end="")
    elif c[i - 1][j] > c[i][j - 1]:
        walk(c, x, y, i - 1, j)
    else:
        walk(c, x, y, i, j - 1)

def lcs(x, y):
    print("LCS: ", end="")
    walk(fill(x, y), x, y, len(x), len(y))
    print()

while True:
    lcs(input("first? "), input("second? "))
