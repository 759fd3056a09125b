def lcs3(a: list[int], b: list[int], c: list[int]) -> int:
    above = [[0] * (len(c) + 1) for _ in range(len(b) + 1)]
    for x in a:
        layer = [[0] * (len(c) + 1) for _ in range(len(b) + 1)]
        for j, y in enumerate(b):
            for k, z in enumerate(c):
                if x == y == z:
                    layer[j + 1][k + 1] = above[j][k] + 1
                else:
                    layer[j + 1][k + 1] = max(above[j + 1][k + 1], layer[j][k + 1], layer[j + 1][k])
        above = layer
    return above[-1][-1]
