import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { priceBracketing } from '../exercises/matrix-chain/bracketing.ts';
import * as brute from '../reference/brute-force.ts';
import * as solve from '../reference/index.ts';

const SEEDED = { seed: 20, numRuns: 400 };
const text = (maxLength: number) => fc.string({ unit: fc.constantFrom(...'abc'), maxLength, size: 'max' });
const isSubsequence = (part, whole) =>
  [...whole].reduce((at, item) => at + Number(item === part[at]), 0) === part.length;

test.each([
  ['ABCB', 'BDCAB', 3],
  ['ABCBDAB', 'BDCABA', 4],
  ['XYXZPQ', 'YXQYXP', 4],
  ['BCDBCDA', 'ABECBA', 4],
  ['ABCD', 'BABD', 3],
  ['ABCD', 'BABB', 2],
])('the LCS of %s and %s has length %i', (x, y, length) => {
  expect(solve.lcsLength(x, y)).toBe(length);
});

test('the worked list and chains', () => {
  expect(solve.lisLength([7, 11, -5, -2, 15, 1, 16, 6, 7, 11, 8, 9, 0])).toBe(7);
  expect(solve.matrixChainCost([50, 20, 1, 10, 100])).toBe(7000);
  expect(solve.matrixChainOrder([50, 20, 1, 10, 100])).toBe('((A1A2)(A3A4))');
  expect(solve.matrixChainCost([30, 35, 15, 5, 10, 20, 25])).toBe(15125);
});

describe('against brute force', () => {
  test('every LCS solver', () => {
    const property = fc.property(text(9), text(9), (x, y) => {
      const best = brute.lcsBruteForce(x, y);
      for (const length of [solve.lcsLength, solve.lcsMemo, solve.lcsMinSpace, solve.lcsLengthTextbook])
        expect(length(x, y)).toBe(best);
      for (const found of [solve.lcs(x, y), solve.lcsLinearSpace(x, y)]) {
        expect([found.length, isSubsequence(found, x), isSubsequence(found, y)]).toEqual([best, true, true]);
      }
    });
    fc.assert(property, SEEDED);
  });

  test('every cell of the LCS table', () => {
    const property = fc.property(text(5), text(5), (x, y) => {
      const prefixes = (whole) => Array.from({ length: whole.length + 1 }, (_, end) => whole.slice(0, end));
      expect(solve.lcsTable(x, y)).toEqual(prefixes(x).map((a) => prefixes(y).map((b) => brute.lcsBruteForce(a, b))));
    });
    fc.assert(property, SEEDED);
  });

  test('substring', () => {
    const property = fc.property(text(12), text(12), (x, y) => {
      const found = solve.longestCommonSubstring(x, y);
      expect([found.length, x.includes(found), y.includes(found)]).toEqual([
        brute.substringBruteForce(x, y),
        true,
        true,
      ]);
      expect(solve.substringLength(x, y)).toBe(found.length);
    });
    fc.assert(property, SEEDED);
  });

  test('LIS', () => {
    const property = fc.property(fc.array(fc.integer({ min: -5, max: 5 }), { maxLength: 10 }), (a) => {
      const best = brute.lisBruteForce(a);
      const found = solve.lis(a);
      expect([solve.lisLength(a), solve.lisFast(a), found.length]).toEqual([best, best, best]);
      expect(isSubsequence(found, a) && found.every((value, i) => i === 0 || found[i - 1] < value)).toBe(true);
    });
    fc.assert(property, SEEDED);
  });

  test('matrix chain', () => {
    const property = fc.property(
      fc.array(fc.integer({ min: 1, max: 10_000 }), { minLength: 2, maxLength: 8 }),
      (dims) => {
        const cost = brute.matrixChainBruteForce(dims);
        expect(solve.matrixChainCost(dims)).toBe(cost);
        expect(priceBracketing(solve.matrixChainOrder(dims), dims)).toEqual({ cost });
      },
    );
    fc.assert(property, SEEDED);
  });
});

test('the bit-parallel length agrees with the textbook one across word and strip boundaries', () => {
  const anyText = fc.oneof(text(400), fc.string({ unit: 'binary', maxLength: 150, size: 'max' }));
  const property = fc.property(anyText, anyText, (x, y) => solve.lcsLength(x, y) === solve.lcsLengthTextbook(x, y));
  fc.assert(property, SEEDED);
  expect(solve.lcsLength('a'.repeat(500), 'a'.repeat(361))).toBe(361);
});

test('lisFast handles 500,000 values', () => {
  expect(solve.lisFast(Array.from({ length: 500_000 }, (_, i) => i ^ 1))).toBe(250_000);
});

test('an LCS is reconstructed for strings too long for a table', () => {
  const [x, y] = ['abc'.repeat(700), 'cbba'.repeat(500)];
  const found = solve.lcs(x, y);
  expect([found.length, isSubsequence(found, x), isSubsequence(found, y)]).toEqual([solve.lcsLength(x, y), true, true]);
});
