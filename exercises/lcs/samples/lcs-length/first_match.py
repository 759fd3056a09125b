# expect {"verdict":"wrong-answer","mistake":"greedy"}
def lcs(a, b):
    start = count = 0
    for ch in a:
        at = b.find(ch, start)
        if at != -1:
            count += 1
            start = at + 1
    return count
