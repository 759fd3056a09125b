# expect {"verdict":"accepted","time":"n^2","space":"n^2"}
import time

s1 = input("Enter string 1: ")
s2 = input("Enter string 2: ")
started = time.time()
dp = {}
for i in range(len(s1) + 1):
    dp[i] = [0] * (len(s2) + 1)
    for j in range(len(s2) + 1):
        if i and j:
            dp[i][j] = dp[i - 1][j - 1] + 1 if s1[i - 1] == s2[j - 1] else max(dp[i - 1][j], dp[i][j - 1])
print(f"The LCS has {dp[len(s1)][len(s2)]} characters")
print("Time taken:", time.time() - started)
