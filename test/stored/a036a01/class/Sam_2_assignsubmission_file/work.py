def longest_rise(a):
    best = []
    for value in a:
        best.append(1 + max([n for n, earlier in zip(best, a) if earlier < value], default=0))
    return max(best, default=0)


def tally(words, grid, counts):
    return sum(map(sum, grid)) + (len(words) if counts else 0)
