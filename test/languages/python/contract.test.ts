import { PYTHON } from '../../../grader/languages/python/index.ts';
import { testContract } from '../contract.ts';

testContract(PYTHON, {
  ending: '.py',
  functions: `echo = lambda a: a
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
    return table[a][a]
def outer(a): return echo(a)`,
  broken: 'def echo(a):\n    return a +\n',
  endlessDemo: 'while True: pass\ndef echo(a): return a',
});
