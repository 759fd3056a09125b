import fc from 'fast-check';
import { expect, test } from 'vitest';
import { priceBracketing } from '../exercises/matrix-chain/bracketing.ts';
import { findTask } from '../grader/catalog/built-in.ts';
import { listExercises } from '../grader/index.ts';

function check(id, input, answer) {
  const { exercise, reference } = findTask(id);
  const result = exercise.check(answer, reference.optimum(...input), input);
  return result.reason ?? result.status;
}

const PAIR = ['ABCBDAB', 'BDCABA'];
const CHAIN = [[50, 20, 1, 10, 100]];

test.each([
  ['lcs-length', PAIR, 4, 'right'],
  ['lcs-length', PAIR, 5, 'wrong'],
  ['lcs-length', PAIR, '4', 'not a number'],
  ['lcs', PAIR, 'BCBA', 'right'],
  ['lcs', PAIR, 'BDAB', 'right'],
  ['lcs', PAIR, [...'BCAB'], 'right'],
  ['lcs', PAIR, 'BCB', 'valid but 1 short'],
  ['lcs', PAIR, 'DCAB', 'not a subsequence of x'],
  ['lcs', PAIR, 'ABCB', 'not a subsequence of y'],
  ['lcs', PAIR, 4, 'not a string or an array of characters'],
  ['substring', PAIR, 'BD', 'right'],
  ['substring', PAIR, 'BC', 'not a substring of y'],
  ['lis', [[3, 1, 2, 2, 4]], [1, 2, 4], 'right'],
  ['lis', [[3, 1, 2, 2, 4]], [1, 2, 2], 'not increasing at position 2'],
  ['lis', [[3, 1, 2, 2, 4]], [1, 3, 4], 'not a subsequence of a'],
  ['lis', [[3]], [Number.NaN], 'not a subsequence of a'],
  ['matrix-chain-order', CHAIN, '(M1 × M2) · (M3*M4)', 'right'],
  ['matrix-chain-order', CHAIN, '((A[1]A[2])(A[3]A[4]))', 'right'],
  ['matrix-chain-order', [[4, 7]], 'A1', 'right'],
  ['matrix-chain-order', [[2, 2, 2, 2]], '(A1A2)A3', 'right'],
  ['matrix-chain-order', [[2, 2, 2, 2]], 'A1(A2A3)', 'right'],
  ['matrix-chain-order', CHAIN, 'A1((A2A3)A4)', 'valid but costs 120200, where 7000 will do'],
  ['matrix-chain-order', CHAIN, '(A1(A2A3))A4', 'valid but costs 60200, where 7000 will do'],
  ['matrix-chain-order', CHAIN, '(A1A2)(A2A4)', 'not the chain: A2 is used twice'],
  ['matrix-chain-order', CHAIN, '(A1A2)A3', 'incomplete: A4 is left out'],
  ['matrix-chain-order', CHAIN, '(A1A2A3)A4', 'not fully bracketed: 3 factors from A1 on stand side by side'],
  ['matrix-chain-order', CHAIN, '((A1A2)(A3A4)', 'unbalanced: a bracket is never closed'],
  [
    'lcs-table',
    ['a', 'a'],
    [
      [0, 0],
      [0, 1],
    ],
    'right',
  ],
  ['lcs-table', ['a', 'a'], [[1]], '1 rows high, where m + 1 is 2'],
  [
    'lcs-table',
    ['a', 'ab'],
    [
      [0, 0, 0],
      [0, 1, 0],
    ],
    'first wrong at cell [1][2], which holds 0 and should hold 1: x[0] and y[1] differ, so it depends on [0][2] and [1][1]',
  ],
])('%s on %j judges %j: %s', (id, input, answer, verdict) => {
  expect(check(id, input, answer)).toBe(verdict);
});

test('no checker throws, whatever the answer', () => {
  const property = fc.property(fc.constantFrom(...listExercises()), fc.anything(), (exercise, answer) => {
    expect(check(exercise.id, exercise.examples[0].input, answer)).toBeTypeOf('string');
  });
  fc.assert(property, { seed: 4, numRuns: 2000 });
});

test('the bracketing parser gives a cost or a reason for any bytes', () => {
  const bytes = fc.uint8Array().map((array) => Buffer.from(array).toString());
  const tokens = fc.string({ unit: fc.constantFrom('(', ')', 'A1', 'A2', 'A3', 'M', '9', ' ', '*'), maxLength: 12 });
  const property = fc.property(fc.oneof(bytes, tokens), (text) => {
    const priced = priceBracketing(text, [2, 3, 4, 5]);
    expect('cost' in priced ? [64, 90].includes(priced.cost) : priced.problem.length > 0).toBe(true);
  });
  fc.assert(property, { seed: 4, numRuns: 5000 });
  expect(priceBracketing(`${'('.repeat(200_000)}A1${')'.repeat(200_000)}`, [2, 3])).toEqual({ cost: 0 });
});
