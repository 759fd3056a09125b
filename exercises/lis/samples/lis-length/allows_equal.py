# expect {"verdict":"wrong-answer","mistake":"non-strict"}
class Sequence:
    def __init__(self, values):
        self.values = values

    def longest_increasing_subsequence(self):
        best = [1] * len(self.values)
        for i, value in enumerate(self.values):
            for j in range(i):
                if self.values[j] <= value:
                    best[i] = max(best[i], best[j] + 1)
        return max(best + [0])
