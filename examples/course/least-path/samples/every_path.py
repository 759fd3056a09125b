# expect {"verdict":"too-slow","time":"exponential","mistake":"no-memo"}
def min_path(cost, i, j):
    if i < 0 or j < 0:
        return float("inf")
    if i == 0 and j == 0:
        return cost[0][0]
    return cost[i][j] + min(min_path(cost, i - 1, j), min_path(cost, i, j - 1))
