# expect {"verdict":"too-slow","time":"n^2","space":"n","mistake":"copy-in-loop"}
def place(tails, value):
    if not tails:
        return 0
    mid = len(tails) // 2
    if tails[mid] < value:
        return mid + 1 + place(tails[mid + 1:], value)
    return place(tails[:mid], value)

def lis_fast(a):
    tails = []
    for value in a:
        at = place(tails, value)
        if at == len(tails):
            tails.append(value)
        tails[at] = value
    return len(tails)
