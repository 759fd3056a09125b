# expect {"verdict":"accepted","time":"n^2","space":"n"}
import sys
import threading

def main():
    read = sys.stdin.buffer.readline
    n = int(read())
    a = list(map(int, read().split()))
    memo = {}

    def starting(i):
        if i not in memo:
            memo[i] = 1 + max([starting(j) for j in range(i + 1, n) if a[j] > a[i]] or [0])
        return memo[i]

    sys.stdout.write("%d\n" % max(map(starting, range(n)), default=0))

sys.setrecursionlimit(10 ** 6)
threading.stack_size(2 ** 26)
threading.Thread(target=main).start()
