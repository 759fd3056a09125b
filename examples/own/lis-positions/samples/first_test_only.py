# expect {"verdict":"wrong-answer"}
from bisect import bisect_left

for line in [input()]:
    a = list(map(int, input().split()))
    starts, length_from = [], [0] * len(a)
    for i in reversed(range(len(a))):
        k = bisect_left(starts, -a[i])
        starts[k:k + 1] = [-a[i]]
        length_from[i] = k + 1
    positions = []
    for i in range(len(a)):
        if length_from[i] == len(starts) - len(positions) and (not positions or a[positions[-1]] < a[i]):
            positions.append(i)
    print(len(positions))
    print(*positions)
