# expect {"verdict":"too-slow","mistake":"costly-call"}
def longest_common_substring(s, t):
    best = 0
    for i in range(len(s)):
        for j in range(i + 1, len(s) + 1):
            if s[i:j] in t:
                best = max(best, j - i)
    return best
