// The one-edit fix, through the built command.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { languageOf } from '../../grader/languages/index.ts';
import { folderWith, grade, gradeFiles } from '../support/cli.ts';
import { needLanguage } from '../support/needs.ts';
import { RIGHT, SLIPS } from './programs.ts';

const SLOW = { tags: 'slow' };
const WRONG = SLIPS.variable(RIGHT['a.js']);
const EDIT = { line: 10, before: 'return t[m][m];', after: 'return t[m][n];' };
const assignment = (more: object) => JSON.stringify({ version: 2, exercises: [{ id: 'lcs-length' }], ...more });

async function gradeOne(context, name: string, code: string, exercise = 'lcs-length') {
  await needLanguage(context, languageOf(name));
  return (await gradeFiles({ [name]: code }, [name, '--exercise', exercise, '--hints', 'fix'])).result;
}

test('the report gives the line and the reason for the mark, but not the edit', async () => {
  const { stdout } = await grade(['a.js'], { cwd: folderWith({ 'a.js': WRONG }) });
  expect(stdout).toMatch(/70 \/ 100.*Fix +One small edit at a.js:10 .*Mark +One small edit .* 70% of the points/s);
  expect(stdout).not.toContain(EDIT.after);
});

test.for(['a.py', 'A.java', 'a.c', 'a.cpp'])('the same slip gets the same mark in %s', SLOW, async (name, context) => {
  const result = await gradeOne(context, name, SLIPS.variable(RIGHT[name]));
  expect(result).toMatchObject({ score: 70, fix: { file: name, after: expect.stringMatching(/^return t\[m\]\[n\]/) } });
});

describe('the edited code is graded in full', SLOW, () => {
  const recursion = (step: string, memo = '') => `function lisLength(a) {
    const memo = {};
    const from = (i, last) => {
      if (i >= a.length) return 0;${memo}
      const best = Math.max(from(i + 1, last), last < 0 || a[last] < a[i] ? ${step} + from(i + 1, i) : 0);
      ${memo && 'memo[i] = best;'}
      return best;
    };
    return from(0, -1);
  }`;

  test('a slip in plain recursion earns its share of what plain recursion does', async (context) => {
    const plain = await gradeOne(context, 'a.js', recursion('1'), 'lis-length');
    const slipped = await gradeOne(context, 'a.js', recursion('2'), 'lis-length');
    expect([plain.fix, slipped.fix.line]).toEqual([undefined, 5]);
    expect(slipped.score).toBeCloseTo(0.7 * plain.score, 1);
  });

  test('to turn a wrong memo off is no fix, but names the memo', async (context) => {
    const result = await gradeOne(context, 'a.js', recursion('1', 'if (i in memo) return memo[i];'), 'lis-length');
    expect([result.fix, result.mark.rule, result.diagnosis.id]).toEqual([undefined, 'by-group', 'memo-key-collision']);
  });
});

test('a whole program is mended, though other edits of it do not compile', SLOW, async (context) => {
  // `MIN` is not declared, and the global table must be cleared of what other edits leave in it.
  const code = `#include <stdio.h>
    #include "larger.h"
    int a[5000], t[5000];
    int main(void) {
      int n, best = 0;
      scanf("%d", &n);
      for (int i = 0; i < n; i++) scanf("%d", &a[i]);
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < i; j++)
          if (a[j] < a[i]) t[i] = MAX(t[i], t[i] + 1);
        best = MAX(best, t[i] + 1);
      }
      printf("%d\\n", best);
    }`;
  await needLanguage(context, languageOf('a.c'));
  const files = { 'lis.c': code, 'larger.h': '#define MAX(a, b) ((a) > (b) ? (a) : (b))\n' };
  const { result } = await gradeFiles(files, ['lis.c', '--exercise', 'lis-length', '--hints', 'fix']);
  expect(result).toMatchObject({ score: 70, fix: { line: 10, after: expect.stringContaining('t[j] + 1') } });
});

test('code that never came to print its answer is mended, and its mistake is named', SLOW, async (context) => {
  const code = SLIPS['larger table'](RIGHT['a.py']).replace('return t[m][n]', "print('Length:', t[m][n])");
  const result = await gradeOne(context, 'a.py', code);
  expect(result).toMatchObject({ score: 70, fix: { line: 3 }, diagnosis: { id: 'small-table' } });
  expect(result.diagnosis.message).toContain('`t` has `n` by `m`.');
});

describe('beside a second fault', SLOW, () => {
  const chain = (room: number, infinity: string, factor: string) => `#include <limits.h>
    long long chain(int *p, int n) {
      long long m[${room}][${room}];
      for (int i = n - 1; i >= 1; i--)
        for (int j = i; j < n; j++) {
          m[i][j] = i == j ? 0 : ${infinity};
          for (int k = i; k < j; k++) {
            long long q = m[i][k] + m[k + 1][j] + 1LL * p[${factor}] * p[k] * p[j];
            if (q < m[i][j]) m[i][j] = q;
          }
        }
      return m[1][n - 1];
    }`;

  test('a slip earns its share of what the table of a fixed size would', async (context) => {
    const result = await gradeOne(context, 'a.c', chain(10, 'LLONG_MAX', 'i'), 'matrix-chain-cost');
    expect(result).toMatchObject({ score: 49, fix: { line: 8, after: expect.stringContaining('p[i - 1]') } });
  });

  test('an edit that mends only the short inputs names the mistake, and is no fix', async (context) => {
    const code = RIGHT['a.js'].replace('fill(0)', 'fill(1)').replace('return t[m][n]', 'return m > 9 ? 0 : t[m][n]');
    const { fix, diagnosis, mark } = await gradeOne(context, 'a.js', code);
    expect([fix, diagnosis.id, mark.rule]).toEqual([undefined, 'base-case', 'by-group']);
  });
});

test('a program that is wrong is not given the layout on which it does best', SLOW, async (context) => {
  const code = `#include <stdio.h>
    #include <string.h>
    int c[2001][2001]; char x[4001], y[4001];
    void walk(int i, int j) {
      if (i == 0 || j == 0) return;
      if (x[i] == y[j]) { walk(i - 1, j - 1); printf("%c", x[i - 1]); }
      else if (c[i - 1][j] >= c[i][j - 1]) walk(i - 1, j);
      else walk(i, j - 1);
    }
    int main(void) {
      scanf("%s %s", x, y);
      int m = strlen(x), n = strlen(y);
      for (int i = 1; i <= m; i++)
        for (int j = 1; j <= n; j++)
          c[i][j] = x[i - 1] == y[j - 1] ? c[i - 1][j - 1] + 1 : c[i - 1][j] > c[i][j - 1] ? c[i - 1][j] : c[i][j - 1];
      walk(m, n);
      printf("\\nLength: %d\\n", c[m][n]);
    }`;
  const result = await gradeOne(context, 'a.c', code, 'lcs');
  expect(result).toMatchObject({ score: 70, fix: { line: 6 }, diagnosis: { id: 'bad-traceback' } });
  expect(result.notes.join()).not.toContain('commas');
});

test('a notebook is given the cell and its line', SLOW, async (context) => {
  const cells = [
    { cell_type: 'markdown', source: 'My answer' },
    { cell_type: 'code', source: SLIPS.variable(RIGHT['a.py']) },
  ];
  const result = await gradeOne(context, 'a.ipynb', JSON.stringify({ cells }));
  expect(result).toMatchObject({ score: 70, fix: { cell: 2, line: 8 } });
});

test('on hidden cases and with no hints, the student gets the credit and staff the edit', SLOW, async () => {
  const cwd = folderWith({ 'a.js': WRONG, 'assignment.json': assignment({ hints: 'none' }) });
  const { stdout } = await grade(['--format', 'gradescope'], { cwd, env: { GRADE_SEED: 'a long secret seed' } });
  const { extra_data, ...shown } = JSON.parse(stdout);
  expect(shown).toMatchObject({ score: 70, tests: [{ score: 70 }] });
  expect(JSON.stringify(shown)).not.toMatch(/a.js:10|t\[m\]\[n\]/);
  expect(extra_data.fixes).toMatchObject([EDIT]);
});

test('version 1 keeps its marks, and in a batch only the staff page has the edit', SLOW, async () => {
  const cwd = folderWith({ 'class/pat.js': WRONG, 'assignment.json': assignment({ version: 1 }) });
  await grade(['batch', 'class', '--out', 'results', '--allow-unconfined'], { cwd });
  const read = (name: string) => readFileSync(join(cwd, 'results', name), 'utf8');
  const [result] = JSON.parse(read('reports/pat.json')).results;
  expect([result.score, result.fix]).toEqual([0, { file: 'pat.js', line: 10 }]);
  expect(read('index.html')).toContain(EDIT.after);
  expect(read('reports/pat.json') + read('reports/pat.html')).not.toContain(EDIT.after);
});
