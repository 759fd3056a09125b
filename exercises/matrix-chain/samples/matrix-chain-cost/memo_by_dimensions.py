# expect {"verdict":"wrong-answer","mistake":"repeated-values"}
def matrix_chain_cost(p):
    known = {}

    def cost(i, j):
        if j - i < 2:
            return 0
        if (p[i], p[j]) not in known:
            known[p[i], p[j]] = min(cost(i, k) + cost(k, j) + p[i] * p[k] * p[j] for k in range(i + 1, j))
        return known[p[i], p[j]]
    return cost(0, len(p) - 1)
