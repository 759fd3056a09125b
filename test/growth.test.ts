import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readSpace } from '../grader/judge/growth/space-class.ts';
import { isExponential, readGrowth } from '../grader/judge/growth/time-class.ts';
import { sample } from './support/cli.ts';
import { gradeCode, lcsLength } from './support/code.ts';

const pointsOf = (curve, sizes = [32, 64, 128, 256, 512]) =>
  sizes.map((size) => ({ size, steps: Math.round(curve(size)) }));

const CURVES = {
  'log n': (n) => Math.log2(n),
  n: (n) => n - 1,
  'n log n': (n) => n * Math.log2(n) + 3 * n,
  'n^2': (n) => (n * (n - 1)) / 2 + 2000 * n,
  'n^2 log n': (n) => n * n * (Math.log2(n) + 2),
  'n^3': (n) => (n ** 3 - n) / 6 + 10 * n * n,
  'n^4': (n) => n ** 4 / 24 + n ** 3,
};

test.each(Object.entries(CURVES))('%s is named whatever the constant factor and the set-up', (growth, curve) => {
  const property = fc.property(
    fc.integer({ min: 1, max: 300 }),
    fc.integer({ min: 0, max: 50_000_000 }),
    (factor, setUp) => {
      expect(readGrowth(pointsOf((n) => setUp + factor * curve(n)))).toMatchObject({ growth, clear: true });
    },
  );
  fc.assert(property, { seed: 3 });
});

test('a curve between two classes is not called clear', () => {
  expect(readGrowth(pointsOf((n) => n ** 1.5)).clear).toBe(false);
});

test('exponential is told from every polynomial that has a class', () => {
  const sizes = [2, 4, 6, 8, 10, 12, 14, 16, 20];
  expect(isExponential(pointsOf((n) => 1e6 + 1.6 ** n, sizes))).toBe(true);
  expect(isExponential(pointsOf((n) => 1e6 + (n - 1) ** 4, sizes))).toBe(false);
});

test.each([
  ['1', () => 5e6],
  ['n', (n) => 5e6 + 8 * n],
  ['n^2', (n) => n * n + 200 * n],
  ['n^2', (n) => (n * n) / 8 + 16 * n],
])('space %s', (growth, curve) => {
  expect(readSpace([64, 256, 1000].map((size) => ({ size, bytes: curve(size) }))).growth).toBe(growth);
});

describe('on real code', () => {
  const cells = (work) => `for (let i = 0; i < x.length; i++) for (let j = 0; j < y.length; j++) { ${work} }`;

  test.each([
    ['a hundred steps in every cell', cells('for (let k = 0; k < 130; k++);'), 'accepted', 'n^2'],
    ['a table of a fixed size in every call', 'new Int32Array(501 * 501);', 'accepted', 'n^2'],
    ['rows of a fixed width', 'for (const _ of x) new Array(20001);', 'accepted', 'n^2'],
    [
      'printing the table',
      'console.log([...x].map((_, i) => [...y].map((_, j) => Math.min(i, j)).join(" ")).join("\\n"));',
      'accepted',
      'n^2',
    ],
    ['a logarithm in every cell', cells('for (let k = j + 1; k > 0; k >>= 1);'), 'too-slow', 'n^2 log n'],
    ['a small cubic term', cells('for (let k = 0; k < j; k += 40);'), 'too-slow', 'n^3'],
    ['cubic on one family alone', `if (x === y) ${cells('for (let k = 0; k < j; k++);')}`, 'too-slow', 'n^3'],
    ['a search of the string in every cell', cells('y.indexOf("\\n");'), 'too-slow', 'n^3'],
    ['cubic only on long input', `if (x.length > 200) ${cells('for (let k = 0; k < j; k += 8);')}`, 'too-slow', 'n^3'],
  ])('%s', async (_name, prelude, verdict, growth) => {
    const result = await gradeCode(lcsLength(prelude));
    expect([result.verdict, result.time.growth]).toEqual([verdict, growth]);
  });

  test('slow code is shown its evidence', async () => {
    const { time, location, diagnosis } = await gradeCode(
      lcsLength(`const a = [];\n${cells('\na.length = j; a.concat(i);\n')}`),
    );
    expect(time).toMatchObject({
      ok: false,
      label: 'Θ(mn(m + n))',
      bound: { label: 'O(mn)' },
      family: expect.any(String),
    });
    expect(time.points.length).toBeGreaterThanOrEqual(5);
    expect(time.lines[0].share).toBeGreaterThan(0.9);
    expect([time.lines[0].line, location.line, diagnosis.id, diagnosis.line]).toEqual([3, 3, 'copy-in-loop', 3]);
  });

  test('a copy of the longer string breaks O(min(m, n))', async () => {
    const swap = 'if (x.length < y.length) [x, y] = [y, x];';
    const grade = (prelude) => gradeCode(lcsLength(prelude), { exercise: 'lcs-min-space' });
    expect((await grade(swap)).verdict).toBe('accepted');
    expect(await grade(`${swap} x = [...x];`)).toMatchObject({
      verdict: 'too-much-memory',
      space: { growth: 'n', ok: false },
    });
  });

  test('a module-level table that fills half the memory limit is not held twice', async () => {
    const code = `const table = new Array(5e6).fill(0);\n${lcsLength('table[0] = 1;')}`;
    expect(await gradeCode(code, { exercise: 'lcs-length', memoryLimit: 64 })).toMatchObject({
      verdict: 'accepted',
      space: { growth: 'n' },
    });
  });

  test.each([
    ['lis', 'lis/samples/lis/patience-typed-answer.js', 'seed 7', { time: { growth: 'n log n' } }],
    ['lcs-memo', 'lcs/samples/lcs-memo/zero-is-a-miss.js', 'seed 5', { space: { growth: 'n^2' } }],
  ])('the luck of a random family does not raise the class of %s', async (exercise, path, seed, classes) => {
    expect(await gradeCode(sample(path), { exercise, seed })).toMatchObject(classes);
  });

  test('two runs give the same result, to the step', async () => {
    const run = () => gradeCode(sample('lcs/samples/lcs-memo/textbook.ts'), { exercise: 'lcs-memo' }, 'memo.ts');
    const [first, second] = await Promise.all([run(), run()]);
    expect(second).toEqual(first);
  });
});
