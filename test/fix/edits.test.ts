// The table of edits and the switch, with no process.
import { describe, expect, test } from 'vitest';
import { applied, editsOf, linesOf } from '../../grader/languages/edits/kinds.ts';
import { Places } from '../../grader/languages/edits/places.ts';
import { hasOuterState, keepReachable } from '../../grader/languages/edits/reach.ts';
import { schemaOf, variantAt } from '../../grader/languages/edits/schema.ts';
import { languageOf } from '../../grader/languages/index.ts';
import { mutantsOf } from '../../grader/languages/mutants.ts';
import { RIGHT, SLIPS } from './programs.ts';

const placesIn = async (name: string, text: string) => new Places(await languageOf(name).grammar(), text);
const editedTexts = async (name: string, text: string) =>
  editsOf(await placesIn(name, text), 'fixes').map((edit) => applied(text, edit));
const numbered = (edits) => new Map(edits.map((edit, i) => [i + 1, edit]));

describe.each(Object.entries(RIGHT))('%s', (name, right) => {
  test.each(Object.entries(SLIPS))('has the edit that undoes a slip of the kind %s', async (kind, slip) => {
    const wrong = slip(right);
    const edits = editsOf(await placesIn(name, wrong), 'fixes');
    expect(edits.find((edit) => applied(wrong, edit) === right)?.kind).toBe(kind);
  });

  test('has mutants that only large inputs show, and none that is the code itself', async () => {
    const mutants = await mutantsOf(languageOf(name), right);
    expect(mutants.map(({ kind }) => kind)).toEqual(
      expect.arrayContaining(['cap on a loop', 'cap on a table', 'narrower number']),
    );
    expect(mutants.map(({ code }) => code)).not.toContain(right);
  });
});

test.each([
  ['a.py', 't = [[0] * n] * (m + 1)', 't = [[0] * n for _ in range(m + 1)]'],
  ['a.js', 't = Array(m).fill(Array(n).fill(0))', 't = Array(m).fill().map(() => Array(n).fill(0))'],
  ['a.py', 'def f(a):\n  return max(a)', 'def f(a):\n  if not a: return 0\n  return max(a)'],
  ['a.js', '(t, j, b) => { if (t[j + 1] > b) b = t[j + 1] }', '(t, j, b) => { if (t[j] + 1 > b) b = t[j] + 1 }'],
  ['A.java', 'class A { void f() { long b = 0; } }', 'class A { void f() { long b = Long.MAX_VALUE; } }'],
  ['a.c', 'int f(int i) { for (int j = 0; j < 9; i++) ; }', 'int f(int i) { for (int j = 0; j < 9; j++) ; }'],
  [
    'a.py',
    'def f(t, n):\n  for k in n: t[1][n] = min(t[1][n], k)',
    "def f(t, n):\n  t[1][n] = float('inf')\n  for k in n: t[1][n] = min(t[1][n], k)",
  ],
  ['a.c', 'int f(int n) { int t[n], b; }', 'int f(int n) { int t[n], b;\nmemset(t, 0, sizeof t); }'],
  ['a.c', 'int f(int n) { int t[n], b; }', 'int f(int n) { int t[n], b;\nb = 0; }'],
  ['a.c', 'int f(int n) { int *t = malloc(n); }', 'int f(int n) { int *t = calloc(1, n); }'],
  ['a.py', 'def f(t, a):\n  for j in a: t[0] = t[j] + 1', 'def f(t, a):\n  for j in a: t[0] = max(t[0], t[j] + 1)'],
  [
    'a.py',
    'def f(a):\n  for v in a:\n    g(v)\n    return a\n',
    'def f(a):\n  for v in a:\n    g(v)\n    \n  return a\n',
  ],
  [
    'a.py',
    'def f(n):\n  for i in n:\n    for k in range(1, n): g(k)',
    'def f(n):\n  for i in n:\n    for k in range(i, n): g(k)',
  ],
  ['a.js', '(t, i, j) => t[i - 1][j] + 1', '(t, i, j) => t[i][j - 1] + 1'],
  ['a.js', '(t, i, j) => t[i - 1][j] + 1', '(t, i, j) => (i > 0 ? t[i - 1][j] : 0) + 1'],
  ['a.js', 'function f(m, n) { return f(n - 1, m) }', 'function f(m, n) { return f(m, n - 1) }'],
  [
    'a.js',
    '(m, n) => { for (let i = 1; i < m; i++) for (let j = 1; j < n; j++); }',
    '(m, n) => { for (let i = 1; i <= m; i++) for (let j = 1; j <= n; j++); }',
  ],
  [
    'a.c',
    'int f(int a, int b) { return a ? 0 : a > b ? a : b; }',
    'int f(int a, int b) { return a ? 0 : a > b + 1 ? a : b; }',
  ],
  ['a.cpp', 'int f(int maxA) { return std::max(maxA, 2); }', 'int f(int maxA) { return std::min(maxA, 2); }'],
])('%s: `%s` may become `%s`', async (name, before, after) => {
  expect(await editedTexts(name, before)).toContain(after);
});

test.each([
  ['a.c', 'int t[9]; int f(int n) { static int s = 1; int u[5] = {0}; }'],
  ['a.c', 'int max(int a, int b); void f(char *a, char *b) { long s = sizeof(a); }'],
  ['A.java', 'class A { void f(String s, int[] a, char c) { String t = s + c; } }'],
])('%s: `%s` is left alone, since no edit of it would compile behind a switch', async (name, code) => {
  const edits = editsOf(await placesIn(name, code), 'fixes');
  expect(edits.filter(({ kind }) => !kind.startsWith('guard'))).toEqual([]);
});

test('each variant of a schema does what its edit does', async () => {
  // It has no semicolons, so a switch at the start of a line could join it to the one before.
  const text = `function f(a, tick) {
    const t = Array(a.length).fill(1), u = Array(a.length).fill(0)
    let best = 0
    for (let i = 0; tick() && i < a.length; i++) {
      for (let j = 0; tick() && j < i; j++)
        if (a[j] < a[i] && t[j] + 1 > t[i]) t[i] = t[j] + 1
        else continue
      u[i] = best - t[i] * a[i] - 1
      best = Math.max(best, t[i])
    }
    return [best, u]
  }`;
  const places = await placesIn('a.js', text);
  const edits = editsOf(places, 'fixes').filter((edit) => !/tick\(\) \|\|/.test(applied(text, edit)));
  const compiled = (code: string) => new Function('globalThis', `${code}\nreturn f;`);
  const outcome = (make, gradeVariant = 0) => {
    let ticks = 0;
    try {
      return JSON.stringify(make({ gradeVariant })([3, 1, 4, 1, 5], () => ticks++ < 200));
    } catch (error) {
      return error.name;
    }
  };
  const schema = compiled(schemaOf(places, numbered(edits), 0));
  const expected = [text, ...edits.map((edit) => applied(text, edit))].map((code) => outcome(compiled(code)));
  expect(expected.map((_, variant) => outcome(schema, variant))).toEqual(expected);
  expect(new Set(expected).size).toBeGreaterThan(40);
});

test('a switch keeps a chain of choices in C as the compiler reads it', async () => {
  const places = await placesIn('a.c', 'int f(int a, int b) { return a ? 0 : a > b ? a : b; }');
  const edits = editsOf(places, 'fixes').filter(({ kind }) => kind === 'strictness');
  expect(edits.map(({ changes: [change] }) => [places.textOf(change), change.code])).toEqual([['a > b', 'a >= b']]);
});

test("a compiler's line leads to the edit that is on it", async () => {
  const places = await placesIn('a.c', RIGHT['a.c']);
  const schema = schemaOf(places, numbered(editsOf(places, 'fixes')), 0);
  const line = schema.split('\n').findIndex((code) => code.includes('== 17 ')) + 1;
  expect([variantAt(places, schema, 0, line), variantAt(places, schema, 0, 1)]).toEqual([17, undefined]);
});

test('only code that the call can reach is edited', async () => {
  const text = 'const f = (a) => g(a) + 1;\nconst g = memo((a) => a + 1);\nconst h = (a) => a + 1;\nf(3);';
  const places = await placesIn('a.js', text);
  keepReachable([places], ['f'], false);
  expect(new Set(editsOf(places, 'fixes').map((edit) => linesOf(text, edit).line))).toEqual(new Set([1, 2]));
});

test.each([
  ['const LIMIT = 9; function f(a) { const t = []; t[0] = LIMIT; return g(t); } function g(t) {}', false],
  ['const memo = {}; function f(a) { return memo[a]; }', true],
  ['let best = 0; function f(a) { best++; }', true],
])('whether `%s` keeps state is %s', async (text, keeps) => {
  expect(hasOuterState(await placesIn('a.js', text))).toBe(keeps);
});
