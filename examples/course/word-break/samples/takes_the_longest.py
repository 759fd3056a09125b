# expect {"verdict":"wrong-answer"}
s = input("Text: ")
words = input("Words: ").split()
while s:
    fitting = [word for word in words if s.startswith(word)]
    if not fitting:
        break
    s = s[len(max(fitting, key=len)):]
print("It cannot be cut." if s else "It can be cut.")
