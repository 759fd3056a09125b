# expect {"verdict":"too-slow","time":"exponential","mistake":"no-memo"}
def lcs(X, Y, m, n):
    if m == 0 or n == 0:
        return 0
    if X[m - 1] == Y[n - 1]:
        return 1 + lcs(X, Y, m - 1, n - 1)
    return max(lcs(X, Y, m, n - 1), lcs(X, Y, m - 1, n))

if __name__ == "__main__":
    print(lcs("stone", "longest", 5, 7))
