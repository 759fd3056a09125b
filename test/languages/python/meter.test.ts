import { afterEach, expect, test, vi } from 'vitest';
import { MAIN } from '../../../grader/languages/language.ts';
import { PYTHON } from '../../../grader/languages/python/index.ts';
import { openProgram, powerOfSteps } from '../../support/programs.ts';
import { ALL_PYTHONS, indented, needPython, pythonWithNumpy } from './support.ts';

needPython();
afterEach(() => vi.unstubAllEnvs());

const IMPORTS =
  'import bisect, copy, functools, heapq, itertools, json, math, re\nfrom collections import Counter, deque\n';
const inLoop = (work, setUp = '') => `${IMPORTS}def run(n):
    a, s, out = list(range(n)), "ab" * n, ""
    b, t = a[:], tuple(a)
${indented(setUp)}
    for i in range(n):
${indented(indented(work))}`;

test.each([
  'a[1:]',
  's[1:]',
  's + s[i]',
  'a + [i]',
  '[0] * n',
  'list(a)',
  'a.copy()',
  'copy.copy(a)',
  'copy.deepcopy(t[:0] + (0,)) if i else 0; [*a]',
  'first, *rest = a',
  '-1 in a',
  '"c" in s',
  's.find("c")',
  'a.index(n - 1)',
  'a.count(0)',
  'max(a)',
  'g = max; g(a)',
  'list(map(max, [a]))',
  'list(map(list, [a]))',
  'sum(iter(a))',
  'all(map(str, a))',
  'next(filter(None, itertools.repeat(0, n)), 0)',
  'sorted(a)',
  '"".join(iter(s))',
  'f"{s}|{i}"',
  'a == b and len(a)',
  'a.insert(0, a.pop())',
  'a.append(a.pop(0))',
  'del a[0]; a.append(i)',
  'Counter(s)',
  '{}.get(0); m = {}; m[t, i] = 0',
  'functools.reduce(max, a)',
  'cell = s; cell += "c"',
  '(1 << 64 * n) | i',
  'a[:0] = [a.pop()]',
  'a[1:2] = []; a.append(i)',
  'a < b or len(a)',
  'm = m if i else set(a); m - {i}',
  'm = m if i else Counter(); m.update(a)',
  's.isalpha()',
  'str(a)',
  'math.fsum(a)',
  'json.dumps([a])',
  'eval("[0 for _ in range(n)]")',
])('%s costs the length', { tags: 'slow' }, async (work) => {
  expect(await powerOfSteps(PYTHON, 'a.py', inLoop(work))).toBe(2);
});

test.each([
  'a.append(a.pop())',
  'b += [i]',
  'out += "cd"',
  'out = out + s[i] + " "',
  'a[i:i + 1] = [i]',
  'i in known and i in range(n)',
  '0 in a and "a" in s and a.index(0)',
  'any(x == 0 for x in a)',
  'bisect.bisect_left(a, i)',
  'heapq.heappush(a, heapq.heappop(a))',
  'queue.append(queue.popleft())',
  'print(a, s)',
  'next(reversed(a))',
])('%s does not', async (work) => {
  expect(await powerOfSteps(PYTHON, 'a.py', inLoop(work, 'known, queue = set(a), deque(a)'))).toBe(1);
});

const CONVERSIONS = ['np.searchsorted(a, i)', 'np.maximum.reduce(a)', 'np.max([a])', 'v[1:] = 0', 'v.cumsum()'];

test('numpy is charged by its arrays, and a view is free', { tags: 'slow' }, async (context) => {
  vi.stubEnv('GRADE_PYTHON', await pythonWithNumpy(context));
  const power = (work) => powerOfSteps(PYTHON, 'a.py', inLoop(work, 'import numpy as np\nv = np.arange(n)'));
  for (const work of [
    'v + 1',
    '(v[:i] < i).any()',
    'np.maximum.accumulate(v)',
    'v.argmax()',
    'np.zeros(n)',
    ...CONVERSIONS,
  ])
    expect(await power(work), work).toBe(2);
  for (const work of ['v[i] = v[i - 1] + 1', 'np.searchsorted(v[:i], i)']) expect(await power(work), work).toBe(1);
});

test.each([
  ['a.sort()', 'list(range(n)) + [0]', 1, 3],
  ['sorted(a, key=abs, reverse=True)', 'list(range(n, 0, -1))', 1, 3],
  ['a.sort()', '[i * 7919 % n for i in range(n)]', 9, 14],
  ['a.sort(key=abs)', '[i * 7919 % n for i in range(n)]', 9, 14],
])('%s of %s takes %i to %i steps an element', async (work, list, min, max) => {
  const code = `def run(is_sorted):\n    n = 4096\n    a = ${list}\n    if is_sorted: ${work}`;
  const [without, sorted] = await (await openProgram(PYTHON, 'a.py', code)).call('run', [0, 1]);
  expect((sorted.steps - without.steps) / 4096).toSatisfy((each: number) => each >= min && each <= max);
});

test('a call of unknown cost is named when it is handed a large collection, and no ordinary one is', async () => {
  const code = `import fnmatch, io, itertools, math, operator, pprint, queue, statistics, sys
from collections import *
from operator import contains
def unknown(n): fnmatch.filter(["a"] * n, "b")
def imported(n): contains([0] * n, 1)
def method(n): bytearray(n).istitle()
class Own(list):
    def isprintable(self): return len(self)
def ordinary(n):
    a = list(range(n))
    waiting, out, table = queue.Queue(), io.StringIO(), defaultdict(list)
    waiting.put(a); out.write("a" * n); table[0].append(a); OrderedDict.fromkeys(a).move_to_end(0)
    pprint.pprint(a); sys.getsizeof(a); statistics.mean(a); math.prod(a); Own(a).isprintable(); deque(a).rotate()
    list(itertools.chain.from_iterable([a] * n)); list(map(operator.itemgetter(0), [a])); list(map(len, [a]))
    return namedtuple("Row", "cells")(a).cells[operator.index(1)] + Counter(a).most_common(1)[0][1]`;
  const { call } = await openProgram(PYTHON, 'a.py', code);
  const named = async (entry) => (await call(entry, [8, 100])).map(({ uncounted, error }) => uncounted ?? error);
  expect(await named('unknown')).toEqual([undefined, 'fnmatch.filter']);
  expect(await named('imported')).toEqual([undefined, 'operator.contains']);
  expect(await named('method')).toEqual([undefined, 'bytearray.istitle']);
  expect(await named('ordinary')).toEqual([undefined, undefined]);
});

const IDIOMS = `from dataclasses import dataclass
from enum import Enum
from functools import lru_cache
from typing import NamedTuple

class Arrow(Enum):
    UP = 1 + len("a") * len("b")
    ALL = tuple(c + c for c in "ab")

@dataclass
class Cell:
    count: int = 0
    def index(self, other): return max(self.count, other)

class Pair(NamedTuple):
    a: int
    b: int

def own(list, max):
    "Its docstring."
    return list(max(1, 2))

def idioms(n):
    a, s = [3, 1, 2], "x"
    a[0] += a[1] * a[2]
    s = s + "y" + s
    del a[1:2]
    return [
        Arrow.UP.value, "".join(Arrow.ALL.value), Cell(2).index(max(1, min(n, 7))), Pair(1, 2).index(2), own(str, pow),
        own.__doc__, a, s, f"{n:>{n + 1}}", [x + y for x in a + a[:1] for y in [n * x] if x + y not in a],
        max(1.0, 1).hex(), 0 < n in [3], sum([[1], [2]], []), sorted({**{1: 2}, 0: 1}), str.find("ab", "b"),
    ]

def through_max(n):
    @lru_cache(None)
    def depth(i):
        return 0 if i == 0 else 1 + max(depth(j) for j in [i - 1])
    return depth(n)

class Memo(dict):
    def __init__(self, function): self.function = function
    def __call__(self, i): return self[i]
    def __missing__(self, i): return self.function(i)

@Memo
def through_a_class(n): return 0 if n == 0 else 1 + through_a_class(n - 1)
`;

test('each version computes what plain Python does, recurses deeply, and counts the same steps', {
  tags: 'slow',
}, async () => {
  const counts = new Set();
  for (const python of ALL_PYTHONS) {
    vi.stubEnv('GRADE_PYTHON', python);
    const { call } = await openProgram(PYTHON, 'a.py', IDIOMS);
    const outcomes = [
      ...(await call('idioms', [3])),
      ...(await call('through_max', [5000])),
      ...(await call('through_a_class', [5000])),
    ];
    expect(
      outcomes.map(({ answer, error }) => answer ?? error),
      python,
    ).toEqual([
      [
        2,
        'aabb',
        3,
        1,
        '1',
        'Its docstring.',
        [5, 2],
        'xyx',
        '   3',
        [20, 8, 20],
        '0x1.0000000000000p+0',
        true,
        [1, 2],
        [0, 1],
        1,
      ],
      5000,
      5000,
    ]);
    counts.add(outcomes.map(({ steps }) => steps).join());
  }
  expect(counts.size).toBe(1);
});

test('a number costs its cell, whatever its value', async () => {
  const { program, call } = await openProgram(PYTHON, 'a.py', 'def row(n): return len([i + 1 for i in range(n)])');
  await program.load('depth');
  const sizes = [1, 250, 1000];
  const [, small, large] = await call('row', sizes, { measure: sizes.map((size) => ({ size, steps: size })) });
  expect(large.bytes / small.bytes).toBeLessThan(4.5);
  expect(large.bytes).toBeGreaterThan(8000);
});

async function measured(code, sizes) {
  const { program, call } = await openProgram(PYTHON, 'a.py', code);
  const measure = (await call('run', sizes)).map(({ steps }, i) => ({ size: sizes[i], steps }));
  await program.load('depth');
  return (await call('run', sizes, { measure })).slice(1);
}

const spread = (outcomes) => Math.max(...outcomes.map(({ bytes }) => bytes)) - outcomes[0].bytes;

test('the prices hold no memory that is read as the student’s', async () => {
  const code = 'def run(n):\n    for _ in range(n): TEXT.find("b", 0, n)\nTEXT = "a" * 300';
  expect(spread(await measured(code, [8, 16, 64, 256]))).toBeLessThan(100);
});

test('numpy’s memory is that of the arrays, however many operations there are', { tags: 'slow' }, async (context) => {
  vi.stubEnv('GRADE_PYTHON', await pythonWithNumpy(context));
  const work = 'row = np.maximum.accumulate(np.where(row > 0, row + 1, row))';
  const rows = `import numpy as np\ndef run(n):\n    row = np.arange(6)\n    for _ in range(n): ${work}`;
  expect(spread(await measured(rows, [8, 256, 8192]))).toBeLessThan(500);
  const table = await measured('import numpy as np\ndef run(n): np.zeros((n, n), np.int8)', [8, 10, 100]);
  expect(spread(table)).toBeGreaterThan(9500);
});

test('a whole program is not charged for the memory that runs it', async () => {
  const program = (await openProgram(PYTHON, 'a.py', 'print(input())')).program.asWholeProgram();
  await program.load('depth');
  const measure = [1, 1].map((size) => ({ size, steps: 1 }));
  const calls = { entry: MAIN.name, inputs: [['a'], ['a']], budgets: [100, 100], answerSize: 10, measure };
  expect((await program.call(calls))[1].bytes).toBeLessThan(4000);
});

test('recursive calls are those of the largest single recursion', async () => {
  const code = `def down(n): return n and down(n - 1)
def run(n):
    for _ in range(50): down(3)
    down(n)`;
  expect((await measured(code, [1, 2, 20])).map(({ recursiveCalls }) => recursiveCalls)).toEqual([3, 20]);
});
