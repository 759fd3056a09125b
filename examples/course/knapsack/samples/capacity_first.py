# expect {"verdict":"accepted","time":"n^2","space":"n^2"}
def knapsack(W, wt, val, n):
    K = [[0] * (W + 1) for _ in range(n + 1)]
    for i in range(1, n + 1):
        for w in range(W + 1):
            K[i][w] = K[i - 1][w]
            if wt[i - 1] <= w:
                K[i][w] = max(K[i][w], val[i - 1] + K[i - 1][w - wt[i - 1]])
    items = []
    for i in range(n, 0, -1):
        if K[i][W] != K[i - 1][W]:
            items.append(i - 1)
            W -= wt[i - 1]
    return K[n][-1], items
