import { PYTHON } from '../../../grader/languages/python/index.ts';
import { testContract } from '../contract.ts';

const TALLY = `class Tally:
    def __init__(self, a): self.total, self.spare = a, 0
    def twice(self): self.total *= 2
    def bump(self):
        self.total += 1
        return self.total
    def add(self, a): self.total += a
    def plus(self, a): return self.total + a`;

testContract(PYTHON, {
  ending: '.py',
  functions: `echo = echoText = echoList = echoTable = lambda a: a
def turns(a):
    for i in range(a): pass
def nest(a): return 0 if a == 0 else 1 + nest(a - 1)
def fill(a): return len([i for i in range(a)])
def spin(a):
    while True:
        try:
            while True: pass
        except: pass
def fail(a): raise ValueError("no")
calls = []
def count(a): return calls.append(a) or len(calls)
def shout(a): print(a)
def grid(a):
    table = [[1, 2], [3, 4]]
    memo = {}
    memo["key"] = a
    return table[a][a]
def outer(a): return echo(a)
def ask(a): return input()
def scan(a): return len(a.upper())
def hoard(a):
    kept = [0] * a
    while kept: pass
def mark(a):
    a[0][0] = 7
    return a
def remember(a):
    a[len(a)] = 1
    return len(a)
def power(a): return 2 ** a
${TALLY}`,
  broken: 'def echo(a):\n    return a +\n',
  endlessDemo: 'while True: pass\ndef echo(a): return a',
  failingDemo: 'raise ValueError("no")\ndef echo(a): return a',
  program: 'a = int(input("Number: "))\nruns = globals().get("runs", 0) + 1\nprint(a, runs)',
  commands: `import sys
command, *words = sys.argv[1:]
if command == "words": print(*words)
if command == "files":
    lines = [open(name).readline().strip() for name in words[:2]]
    with open(words[2], "w") as out: print(*lines, file=out)
if command == "lines":
    for line in sys.stdin: print(f"[{line.strip()}]")
    print("end")
if command == "again": print(input())
while command in ("again", "quiet"):
    try:
        if command == "again": print("Again?")
        input()
    except BaseException: pass`,
  paste: (line) => `${TALLY}\ndef pasted(a): return ${line}`,
});
