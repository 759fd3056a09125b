# expect {"verdict":"too-slow","time":"n^3","mistake":"copy-in-loop"}
def pieces(text):
    return {text[i:j] for i in range(len(text) + 1) for j in range(i, len(text) + 1)}

def longest_common_substring(x, y):
    return min(pieces(x) & pieces(y), key=lambda piece: (-len(piece), piece))
