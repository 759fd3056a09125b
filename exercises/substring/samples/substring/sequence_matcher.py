# expect {"verdict":"accepted","time":"n^2","space":"n"}
from difflib import SequenceMatcher

def longest_common_substring(x, y):
    match = SequenceMatcher(None, x, y, autojunk=False).find_longest_match(0, len(x), 0, len(y))
    return x[match.a:match.a + match.size]
