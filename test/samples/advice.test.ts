// Each piece of advice is followed on a sample that is given it, and the sample must then be rid of that mistake.
import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { listExercises } from '../../grader/index.ts';
import { LANGUAGES, languageOf } from '../../grader/languages/index.ts';
import { COMMON_MISTAKE_IDS } from '../../grader/model/assignment/credit.ts';
import { pythonWithNumpy } from '../languages/python/support.ts';
import { gradeCode } from '../support/code.ts';
import { needLanguage } from '../support/needs.ts';
import { namedSamples } from '../support/samples.ts';

/** The advice holds each of the `words`. `leaves` is another mistake that the sample has. */
type Row = [sample: string, words: string[], changes: [string | RegExp, string][], leaves?: string];

const ROWS: Row[] = [
  ['matrix-chain-cost/row-of-nines.js', ['`Infinity`'], [['99999999999', 'Infinity']]],
  ['lis-fast/finite-sentinel.js', ['`Infinity`'], [['99999', 'Infinity']]],
  ['matrix-chain-cost/ten_million.py', ['`float("inf")`'], [['10000000', 'float("inf")']]],
  [
    'matrix-chain-cost/NinesAndInt.java',
    ['`Integer.MAX_VALUE` for an `int`'],
    [['99999', 'Integer.MAX_VALUE']],
    'int-overflow',
  ],
  [
    'matrix-chain-cost/starts_from_a_billion.cpp',
    ['`<limits.h>`', '`INT_MAX` for an `int`'],
    [
      ['1e9', 'INT_MAX'],
      ['#include', '#include <limits.h>\n#include'],
    ],
    'int-overflow',
  ],
  [
    'matrix-chain-cost/all_in_int.c',
    ['`long long`', '`LLONG_MAX`', '`1LL * a * b * c`'],
    [
      [/int (Matrix|m\[|q)/g, 'long long $1'],
      ['INT_MAX', 'LLONG_MAX'],
      ['p[i - 1]', '1LL * p[i - 1]'],
    ],
  ],
  ['matrix-chain-cost/MultipliesInInt.java', ['`(long) a * b * c`'], [['p[i - 1]', '(long) p[i - 1]']]],
  ['matrix-chain-cost/int32-costs.ts', ['An ordinary number'], [['new Int32Array(size)', 'Array(size).fill(0)']]],
  ['lcs-length/byte-cells.js', ['too narrow'], [['Uint8Array', 'Uint32Array']]],
  ['lcs-length/table_of_a_hundred.cpp', ['needs 1,001'], [[/100/g, '1001']]],
  ['lcs-length/border_never_set.c', ['never given a value'], [['    for', '    memset(L, 0, sizeof L);\n    for']]],
  ['lcs-length/rows_multiplied.py', ['`[[0] * n for _ in range(m)]`'], [['] * (m + 1)', ' for _ in range(m + 1)]']]],
  ['lcs-length/fill-with-one-array.js', ['a new one for each row'], [['.fill(new', '.fill().map(() => new']]],
  ['lcs-length/FilledWithOneRow.java', ['a new one for each row'], [['Arrays.fill(dp, ', 'Arrays.setAll(dp, row -> ']]],
  [
    'lcs-length/recursion_with_lengths.py',
    ['`@functools.cache`'],
    [['def ', 'import functools\n@functools.cache\ndef ']],
  ],
  [
    'lcs-memo/memo-never-read.js',
    ['look for it before you recurse'],
    [['let res;', 'let res = memo[i][j]; if (res !== null) return res;']],
  ],
  ['lcs-memo/zero-is-a-miss.js', ['whether the key is there'], [['if (cache[key])', 'if (key in cache)']]],
  ['lcs-memo/key-without-separator.js', ['a key of its own'], [['}${', '},${']]],
  [
    'lcs-memo/memo-outlives-the-call.js',
    ['afresh in each call'],
    [
      ['const memo', 'let memo'],
      ['return solve(x, y, x.', 'memo = new Map();\n  return solve(x, y, x.'],
    ],
  ],
  [
    'lcs-memo/memo_as_default.py',
    ['`None`', 'make the memo inside'],
    [
      ['memo={}):', 'memo=None):\n    memo = {} if memo is None else memo'],
      [/(lcs\(x, y, i[^=)]*)\)/g, '$1, memo)'],
    ],
  ],
  [
    'lcs-length/spread-row-per-cell.mjs',
    ['You copy an array'],
    [[/\[\.\.\.row, (.*)\], \[0\]/, '(row.push($1), row), [0]']],
  ],
  [
    'lcs-length/strlen_in_the_condition.c',
    ['Keep its result', '`strlen`'],
    [['j = 1; j <= strlen(y)', 'j = 1, n = strlen(y); j <= n']],
  ],
  [
    'lcs-min-space/rows-along-second-string.js',
    ['`dp` is as long as the longer'],
    [['const m', 'if (s2.length > s1.length) [s1, s2] = [s2, s1];\n  const m']],
  ],
  [
    'lcs-length/border-left-undefined.js',
    ['before the loops use them'],
    [['(y.length + 1)', '(y.length + 1).fill(0)']],
  ],
  ['lcs-length/adds-to-the-cell-above.js', ['the answer without either'], [['[r - 1][c] + 1', '[r - 1][c - 1] + 1']]],
  [
    'lcs-length/resets-on-mismatch.js',
    ['keep the best so far'],
    [[': 0;', ': Math.max(matrix[a - 1][b], matrix[a][b - 1]);']],
  ],
  [
    'substring-length/one-length-for-both.js',
    ['which input each size'],
    [
      ['Array(n + 1)', 'Array(b.length + 1)'],
      ['j <= n', 'j <= b.length'],
    ],
  ],
  ['lcs/walks-to-smaller-neighbour.js', ['the neighbour that the value came from'], [['[j] < c', '[j] > c']]],
  ['lcs/appends-on-the-way-back.js', ['backwards'], [['res += s[i-1]', 'res = s[i-1] + res']]],
  ['lis/returns-positions.js', ['Look each one up'], [['unshift(at)', 'unshift(a[at])']]],
  ['lis/always-takes-the-first.js', ['every element can begin one'], [['size: -1', 'size: 1']]],
  ['lis-length/max-of-nothing.js', ['a maximum over nothing'], [['max(...dp)', 'max(0, ...dp)']]],
  ['lis-length/never-sees-last-value.js', ['where each loop starts and ends'], [['length - 1', 'length']]],
  ['lis-length/allows-equal.js', ['on a tie'], [['<= v', '< v']]],
  ['lis-length/returns-last-entry.js', ['start and end anywhere'], [['dp[nums.length - 1]', 'Math.max(...dp)']]],
  ['lis-length/keyed-by-value.js', ['goes by value'], [['if (!ending.has(v)) ', '']]],
  ['lis-fast/zero-taken-for-none.js', ['test for just that'], [['!tails[lo]', 'tails[lo] === undefined']]],
  ['matrix-chain-cost/misses-last-split.js', ['any k from i to j - 1'], [['k < j - 1', 'k <= j - 1']]],
  ['matrix-chain-cost/wrong-dimension.js', ['the rows of its left part'], [['p[i] *', 'p[i - 1] *']]],
  [
    'matrix-chain-cost/reads-unfilled-cells.js',
    ['by the length of the chain, shortest first'],
    [
      ['i = 1; i <= n; i++', 'gap = 1; gap < n; gap++'],
      ['j = i + 1; j <= n; j++', 'i = 1, j = 1 + gap; j <= n; i++, j++'],
    ],
  ],
];

/** Their advice is another method, which is that of the textbook samples. The last two need a strict signature. */
const NEED_A_NEW_METHOD =
  'extra-loop greedy ignores-order not-contiguous one-pass prints-instead-of-returning wrong-signature'.split(' ');

const SAMPLES = new Map(
  listExercises().flatMap(({ id, problem }) => namedSamples(problem, id).map((one) => [one.name, { ...one, id }])),
);

test('every mistake has its advice followed, and so has every hint of every language', () => {
  const own = listExercises().flatMap(({ mistakes = [] }) => mistakes.map(({ id }) => id));
  const followed = ROWS.map(([name]) => SAMPLES.get(name).declared.mistake);
  expect(new Set([...followed, ...NEED_A_NEW_METHOD])).toEqual(new Set([...COMMON_MISTAKE_IDS, ...own]));
  const hintsOf = ({ spelling }) => Object.values<string>(spelling.hints);
  const quoted = ROWS.flatMap(([name, words]) =>
    hintsOf(languageOf(name)).filter((hint) => words.every((word) => hint.includes(word))),
  );
  // The one for numpy has a test of its own, since no sample may need that package.
  expect(LANGUAGES.flatMap(hintsOf).filter((hint) => !quoted.includes(hint))).toEqual([
    expect.stringContaining('numpy'),
  ]);
});

describe('advice works when it is followed', { tags: 'slow' }, () => {
  test.for(ROWS)('on %s', async ([name, words, changes, leaves], context) => {
    const { path, id, declared } = SAMPLES.get(name);
    await needLanguage(context, languageOf(name));
    const graded = (code: string) => gradeCode(code, { exercise: id }, name.split('/')[1]);
    const code = readFileSync(path, 'utf8');
    const { diagnosis } = await graded(code);
    expect(diagnosis.id).toBe(declared.mistake);
    for (const word of words) expect(diagnosis.message).toContain(word);
    const after = await graded(changes.reduce((text, [from, to]) => text.replace(from, to), code));
    expect(after.diagnosis?.id ?? after.verdict, after.message).toBe(leaves ?? 'accepted');
  });

  test("on numpy's `int32`", async (context) => {
    vi.stubEnv('GRADE_PYTHON', await pythonWithNumpy(context));
    context.onTestFinished(() => void vi.unstubAllEnvs());
    const code = (type: string) => `import numpy as np
def matrix_chain_cost(dims):
    p, n = np.array(dims, np.${type}), len(dims)
    m = np.zeros((n, n), np.${type})
    for j in range(2, n):
        for i in range(j - 2, -1, -1):
            m[i, j] = (m[i, i + 1:j] + m[i + 1:j, j] + p[i] * p[i + 1:j] * p[j]).min()
    return int(m[0, -1])`;
    const graded = (type: string) => gradeCode(code(type), { exercise: 'matrix-chain-cost' }, 'a.py');
    expect((await graded('int32')).diagnosis.message).toContain('`int64`');
    expect((await graded('int64')).verdict).toBe('accepted');
  });
});
