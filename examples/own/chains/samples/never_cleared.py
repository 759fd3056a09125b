# expect {"verdict":"wrong-answer"}
def best(i, j):
    if (i, j) not in known:
        options = [(0, f'A{i + 1}')] if i == j else []
        for k in range(i, j):
            (left, first), (right, second) = best(i, k), best(k + 1, j)
            options.append((left + right + sides[i][0] * sides[k][1] * sides[j][1], f'({first} x {second})'))
        known[i, j] = min(options)
    return known[i, j]


case, known = 0, {}
while (n := int(input())) != 0:
    case += 1
    sides = [tuple(map(int, input().split())) for _ in range(n)]
    print(f'Case {case}: {best(0, n - 1)[1]}')
