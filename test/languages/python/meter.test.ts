import { afterEach, expect, test, vi } from 'vitest';
import { PYTHON } from '../../../grader/languages/python/index.ts';
import { openProgram, powerOfSteps } from '../../support/programs.ts';
import { ALL_PYTHONS, indented, needPython, pythonWithNumpy } from './support.ts';

needPython();
afterEach(() => vi.unstubAllEnvs());

const IMPORTS = 'import bisect, copy, functools, heapq, itertools, re\nfrom collections import Counter, deque\n';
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

test('numpy is charged by its arrays, and a view is free', { tags: 'slow' }, async (context) => {
  vi.stubEnv('GRADE_PYTHON', await pythonWithNumpy(context));
  const power = (work) => powerOfSteps(PYTHON, 'a.py', inLoop(work, 'import numpy as np\nv = np.arange(n)'));
  for (const work of ['v + 1', '(v[:i] < i).any()', 'np.maximum.accumulate(v)', 'v.argmax()', 'np.zeros(n)'])
    expect(await power(work), work).toBe(2);
  for (const work of ['v[i] = v[i - 1] + 1', 'np.searchsorted(v[:i], i)']) expect(await power(work), work).toBe(1);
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
