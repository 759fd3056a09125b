def lcs(x, y):
    length = 0
    start = 0
    for letter in y:
        at = x.find(letter, start)
        if at >= 0:
            length += 1
            start = at + 1
    return length


print(lcs("ABCD", "ABD"))
