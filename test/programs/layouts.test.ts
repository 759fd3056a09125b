// The layout comes from what a program reads, and a case is excused only where that layout cannot express it.
import { describe, expect, test } from 'vitest';
import { gradeWork, JS_TABLE, JS_WALK, PY_ENDS, PY_TABLE, PY_WALK } from '../attempts/code.ts';

const python = (reading, rest) => `def main():\n    ${reading}\n${rest}\nmain()\n`;
const LENGTH = `${PY_TABLE}\n    print(t[-1][-1])`;
const notesOf = ([{ notes }]) => notes.join('\n');

describe('a text may be a list of items', () => {
  test('with spaces between its letters', async (context) => {
    const code = `const [, x, y] = require('fs').readFileSync(0, 'utf8').split('\\n').map((line) => line.split(' '));
      ${JS_TABLE} ${JS_WALK} console.log(letters.join(' '));`;
    const results = await gradeWork(context, { 'lcs.js': code }, 'lcs');
    expect(results).toMatchObject([{ verdict: 'accepted' }]);
    expect(notesOf(results)).toMatch(/a space between the letters/);
  });

  test('with commas between its letters', { tags: 'slow' }, async (context) => {
    const code = python('x, y = input().split(","), input().split(",")', LENGTH);
    expect(await gradeWork(context, { 'lcs.py': code }, 'lcs-length')).toMatchObject([{ verdict: 'accepted' }]);
  });

  const integers = 'x, y = [(input(), [int(word) for word in input().split()])[1] for _ in "xy"]';

  test('of integers, for the length and for the sequence', { tags: 'slow' }, async (context) => {
    const walk = `${PY_TABLE}\n${PY_WALK.replace('""', '[]').replace('x[i - 1] + word', '[x[i - 1]] + word')}`;
    const [length] = await gradeWork(context, { 'lcs.py': python(integers, LENGTH) }, 'lcs-length');
    const [right] = await gradeWork(context, { 'lcs.py': python(integers, `${walk}\n    print(*word)`) }, 'lcs');
    const [wrong] = await gradeWork(context, { 'lcs.py': python(integers, `${walk}\n    print(*word[::-1])`) }, 'lcs');
    expect([length, right, wrong].map(({ verdict }) => verdict)).toEqual(['accepted', 'accepted', 'wrong-answer']);
    expect(wrong.counterexample.call).toMatch(/^2\n\d+ \d+\n2\n\d+ \d+$/);
  });

  test.for([
    [
      'Lcs.java',
      `class Lcs { static int[] lcs(int[] x, int[] y) {
        int[][] t = new int[x.length + 1][y.length + 1];
        for (int i = x.length - 1; i >= 0; i--)
          for (int j = y.length - 1; j >= 0; j--) t[i][j] = x[i] == y[j] ? t[i + 1][j + 1] + 1 : Math.max(t[i + 1][j], t[i][j + 1]);
        int[] found = new int[t[0][0]];
        for (int i = 0, j = 0, k = 0; k < found.length; ) if (x[i] == y[j]) { found[k++] = x[i++]; j++; } else if (t[i + 1][j] == t[i][j]) i++; else j++;
        return found;
      } }`,
      'lcs',
    ],
    ...['lcs.c', 'lcs.cpp'].map((name) => [
      name,
      `int lcs(int *x, int m, int *y, int n) {
        int row[n + 1];
        for (int j = 0; j <= n; j++) row[j] = 0;
        for (int i = 0; i < m; i++)
          for (int j = 0, corner = 0, above; j < n; j++, corner = above)
            above = row[j + 1], row[j + 1] = x[i] == y[j] ? corner + 1 : above > row[j] ? above : row[j];
        return row[n];
      }`,
      'lcs-length',
    ]),
  ])('of integers, for a function in %s', { tags: 'slow' }, async ([name, code, exercise], context) => {
    const results = await gradeWork(context, { [name]: code }, exercise);
    expect(results).toMatchObject([{ verdict: 'accepted' }]);
    expect(notesOf(results)).toMatch(/each letter as a number/);
  });
});

test('a program that is never right is still fed as it reads', { tags: 'slow' }, async (context) => {
  const code = `#include <stdio.h>
    char x[5001], y[5001];
    int main(void) {
      int m, n, pairs = 0;
      scanf("%d %s %d %s", &m, x, &n, y);
      for (int i = 0; i < m; i++) for (int j = 0; j < n; j++) pairs += 2 + (x[i] == y[j]);
      printf("%d\\n", pairs);
    }`;
  expect(await gradeWork(context, { 'lcs.c': code }, 'lcs-length')).toMatchObject([
    {
      verdict: 'wrong-answer',
      time: { growth: 'n^2' },
      counterexample: { call: expect.stringMatching(/^1\n.\n1\n.$/) },
    },
  ]);
});

test.for([
  ['always prints 0', 'print(0)', { verdict: 'wrong-answer' }],
  ['prints only how long it took', 'print("Time:", 0, "ms")', { needsReview: true }],
])('a program that reads counted numbers and %s', { tags: 'slow' }, async ([, ending, expected], context) => {
  const code = python('a = [int(input()) for _ in range(int(input()))]', `    ${ending}`);
  expect(await gradeWork(context, { 'lis.py': code }, 'lis-length')).toMatchObject([expected]);
});

describe('a closing 0', { tags: 'slow' }, () => {
  const printing = `${PY_ENDS}\n    print(max(ends, default=0))`;

  test('may end the values of a list, which then cannot hold one', async (context) => {
    const results = await gradeWork(
      context,
      { 'lis.py': python('a = list(iter(lambda: int(input()), 0))', printing) },
      'lis-length',
    );
    expect(results).toMatchObject([{ verdict: 'accepted' }]);
    expect(notesOf(results)).toMatch(/and then a 0\..*Inputs that hold a 0/s);
  });

  test('does not mend a program that reads one value too many, and drops the last', async (context) => {
    const code = python('a = [int(input()) for _ in range(int(input()) + 1)][:-1]', printing);
    expect(await gradeWork(context, { 'lis.py': code }, 'lis-length')).toMatchObject([{ needsReview: true }]);
  });
});

describe('a case is excused', () => {
  test('not for a count of 0', async (context) => {
    const code = python(
      'input(); a = [int(word) for word in input().split()]',
      `${PY_ENDS}\n    print(max(ends, default=1))`,
    );
    expect(await gradeWork(context, { 'lis.py': code }, 'lis-length')).toMatchObject([
      { verdict: 'wrong-answer', score: 95, diagnosis: { id: 'empty-input' } },
    ]);
  });

  test('not where lines are read, and their spaces thrown away', { tags: 'slow' }, async (context) => {
    const code = python('x, y = input().replace(" ", ""), input().replace(" ", "")', LENGTH);
    expect(await gradeWork(context, { 'lcs.py': code }, 'lcs-length')).toMatchObject([{ verdict: 'wrong-answer' }]);
  });

  test('not where lines are read, and an empty one is mishandled', { tags: 'slow' }, async (context) => {
    const code = python('x, y = input() or "?", input() or "?"', LENGTH);
    expect(await gradeWork(context, { 'lcs.py': code }, 'lcs-length')).toMatchObject([{ verdict: 'wrong-answer' }]);
  });

  test('where lines are trimmed, for the spaces at their ends alone', { tags: 'slow' }, async (context) => {
    const results = await gradeWork(
      context,
      { 'lcs.py': python('x, y = input().strip(), input().strip()', LENGTH) },
      'lcs-length',
    );
    expect(results).toMatchObject([{ verdict: 'accepted' }]);
    expect(notesOf(results)).toMatch(/Inputs that begin or end with a space were left out/);
  });
});

test('a driver that times large inputs is left out of every load but the first', async (context) => {
  const code = `function lcs(x, y) { ${JS_TABLE} return t[x.length][y.length] + (globalThis.isTimed ? 1 : 0) }
    for (let n = 500; n < 4000; n *= 2) console.log(n, lcs('a'.repeat(n), 'b'.repeat(2 * n)), (globalThis.isTimed = true));`;
  expect(await gradeWork(context, { 'lcs.js': code }, 'lcs-length')).toMatchObject([{ verdict: 'accepted' }]);
});
