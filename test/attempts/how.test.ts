// How an attempt is called, and which of its values is the answer.
import { describe, expect, test } from 'vitest';
import { gradeWork, JS_ENDS, JS_TABLE, JS_WALK, PY_ENDS, PY_TABLE, PY_WALK } from './code.ts';

const ACCEPTED = [{ verdict: 'accepted', score: 100 }];
const WRONG = [{ verdict: 'wrong-answer' }];

describe("the file's own call is the template", () => {
  const upTo = (last) => `function lcs(x, y, m, n) {
    const t = Array.from({ length: m + 2 }, () => Array(n + 2).fill(0));
    for (let i = 0; i <= m; i++)
      for (let j = 0; j <= n; j++) t[i + 1][j + 1] = x[i] === y[j] ? t[i][j] + 1 : Math.max(t[i][j + 1], t[i + 1][j]);
    return t[m + 1][n + 1];
  }
  const first = 'table', second = 'cable';
  console.log(lcs(first, second, first.length${last}, second.length${last}));`;

  test('so other numbers, which would pass, do not mend it', async (context) => {
    expect(await gradeWork(context, { 'lcs.js': upTo(' - 1') }, 'lcs-length')).toMatchObject(ACCEPTED);
    expect(await gradeWork(context, { 'lcs.js': upTo('') }, 'lcs-length')).toMatchObject(WRONG);
  });

  test('with the indices first and a blank table last', async (context) => {
    const code = `function lcs(i, j, x, y, seen) {
      if (i < 0 || j < 0) return 0;
      return (seen[i][j] ??= x[i] === y[j] ? 1 + lcs(i - 1, j - 1, x, y, seen) : Math.max(lcs(i - 1, j, x, y, seen), lcs(i, j - 1, x, y, seen)));
    }
    const s = 'ab', u = 'bab';
    console.log(lcs(s.length - 1, u.length - 1, s, u, Array.from({ length: s.length }, () => Array(u.length).fill(null))));`;
    expect(await gradeWork(context, { 'lcs.js': code }, 'lcs-length')).toMatchObject(ACCEPTED);
  });

  const filledByDemo = (slip) => `def fill(cost, p):
    for width in range(2, len(p)):
        for i in range(len(p) - width):
            j = i + width
            cost[i][j] = min(cost[i][k] + cost[k][j] + p[i] * p[k] * p[j] for k in range(i + 1, ${slip}))
def show(cost):
    print("Minimum cost:", cost[0][-1])
sizes = [4, 9, 2, 7, 3]
table = [[0] * len(sizes) for _ in sizes]
fill(table, sizes)
show(table)
`;

  test('with a table that the demo makes, one function fills and another prints', { tags: 'slow' }, async (context) => {
    const [right] = await gradeWork(context, { 'chain.py': filledByDemo('j') }, 'matrix-chain-cost');
    expect(right).toMatchObject({ verdict: 'accepted', entry: null });
    expect(right.notes.join('\n')).toMatch(/with the input in place of what line 8 writes out/);
    const [wrong] = await gradeWork(context, { 'chain.py': filledByDemo('i + 2') }, 'matrix-chain-cost');
    expect(wrong).toMatchObject({
      verdict: 'wrong-answer',
      counterexample: { call: expect.stringMatching(/^on line 8: \[/) },
    });
  });

  test('to load, then solve', async (context) => {
    const code = `class Rise {
      load(list) { this.a = list; this.ends = [] }
      solve() { const { a } = this; ${JS_ENDS} this.ends = ends }
      size() { return Math.max(0, ...this.ends) }
    }
    const rise = new Rise();
    rise.load([3, 1, 2]);
    rise.solve();
    console.log(rise.size());`;
    expect(await gradeWork(context, { 'lis.js': code }, 'lis-length')).toMatchObject(ACCEPTED);
  });

  test('to construct, fill, then read in Java', { tags: 'slow' }, async (context) => {
    const code = `public class Pair {
      String x, y;
      int[][] t;
      Pair(String x, String y) { this.x = x; this.y = y; t = new int[x.length() + 1][y.length() + 1]; }
      void fill() {
        for (int i = x.length() - 1; i >= 0; i--)
          for (int j = y.length() - 1; j >= 0; j--) t[i][j] = x.charAt(i) == y.charAt(j) ? t[i + 1][j + 1] + 1 : Math.max(t[i + 1][j], t[i][j + 1]);
      }
      String read() {
        StringBuilder word = new StringBuilder();
        for (int i = 0, j = 0; t[i][j] > 0; )
          if (x.charAt(i) == y.charAt(j)) { word.append(x.charAt(i++)); j++; } else if (t[i + 1][j] == t[i][j]) i++; else j++;
        return word.toString();
      }
      public static void main(String[] args) {
        Pair pair = new Pair("grape", "graph");
        pair.fill();
        System.out.println(pair.read());
      }
    }`;
    expect(await gradeWork(context, { 'Pair.java': code }, 'lcs')).toMatchObject(ACCEPTED);
  });

  test('to construct, fill, then read in C++, across folders', { tags: 'slow' }, async (context) => {
    const files = {
      'include/grid.h': `#include <string>
        class Grid { std::string x, y; int best; public: Grid(std::string, std::string); void run(); int result(); };`,
      'src/grid.cpp': `#include "grid.h"
        Grid::Grid(std::string a, std::string b) : x(a), y(b), best(0) {}
        void Grid::run() {
          std::vector<int> row(y.size() + 1);
          for (char p : x) {
            std::vector<int> above = row;
            for (size_t j = 0; j < y.size(); j++) row[j + 1] = p == y[j] ? above[j] + 1 : std::max(row[j], above[j + 1]);
          }
          best = row.back();
        }
        int Grid::result() { return best; }`,
      'src/main.cpp': `#include <iostream>
        #include "grid.h"
        int main() { Grid grid("melon", "lemon"); grid.run(); std::cout << grid.result() << std::endl; }`,
    };
    expect(await gradeWork(context, files, 'lcs-length')).toMatchObject(ACCEPTED);
  });

  test('with the length of a returned list given back through a pointer', { tags: 'slow' }, async (context) => {
    const code = `#include <stdlib.h>
      int *lis(int *a, int n, int *size) {
        *size = 0;
        if (n == 0) return NULL;
        int *from = calloc(n, sizeof(int)), *list = calloc(n, sizeof(int)), k = 0;
        for (int i = n - 1; i >= 0; i--) {
          for (int j = i + 1; j < n; j++) if (a[j] > a[i] && from[j] > from[i]) from[i] = from[j];
          if (++from[i] > *size) *size = from[i];
        }
        for (int i = 0; i < n; i++) if (from[i] == *size - k) list[k++] = a[i];
        free(from);
        return list;
      }`;
    expect(await gradeWork(context, { 'lis.c': code }, 'lis')).toMatchObject(ACCEPTED);
  });
});

describe('the answer is where the code states it', () => {
  test('and not in a line of debugging that happens to be right', async (context) => {
    const code = `def lis(a):\n${PY_ENDS}\n    print("debug: best so far", max(ends, default=0))\n    print("Length of LIS:", ends[-1] if a else 0)\n`;
    expect(await gradeWork(context, { 'lis.py': code }, 'lis-length')).toMatchObject(WRONG);
  });

  test('and a length beside a sequence must be right too', async (context) => {
    const printing = (length) => ({
      'lcs.py': `def lcs(x, y):\n${PY_TABLE}\n${PY_WALK}\n    print("Length:", ${length})\n    print("LCS:", word)\n`,
    });
    expect(await gradeWork(context, printing('t[-1][-1]'), 'lcs')).toMatchObject(ACCEPTED);
    expect(await gradeWork(context, printing('t[-1][-1] + 1'), 'lcs')).toMatchObject([
      {
        verdict: 'wrong-answer',
        message: expect.stringMatching(/which is right, but the 2 that you state beside it should be 1/),
      },
    ]);
  });

  const lcs = (ending) => `function lcs(x, y) { ${JS_TABLE} ${JS_WALK} ${ending} }`;

  test.for([
    ['one blank element for the empty answer', lcs("return letters.length ? letters : ['']"), 'lcs'],
    ['a word for the empty answer', lcs("console.log('LCS:', letters.join('') || 'None')"), 'lcs'],
    ['a returned word for the empty answer', lcs("return letters.join('') || 'No common letters'"), 'lcs'],
    ['fields that store the input', lcs("return { first: x, second: y, common: letters.join('') }"), 'lcs'],
    ['the input printed back', lcs("console.log('LCS of', x, 'and', y, 'is', letters.join(''))"), 'lcs'],
    ['a length above a sequence of digits', lcs("console.log(letters.length); console.log(letters.join(''))"), 'lcs'],
    [
      'nothing, where the printed places of a sequence stand for its values',
      `function lis(a) { ${JS_ENDS}
        let want = Math.max(0, ...ends);
        console.log([...a.keys()].reverse().filter((i) => ends[i] === want && want--).reverse().join(' '));
      }`,
      'lis',
    ],
    [
      'an early return, where the rest is printed',
      `function lis(a) { if (a.length === 0) return 0; ${JS_ENDS} console.log(Math.max(...ends)) }`,
      'lis-length',
    ],
    [
      'a sequence of one number below the length',
      `function lis(a) { ${JS_ENDS}
        let want = Math.max(0, ...ends);
        console.log(want);
        console.log(a.toReversed().filter((_, i) => ends[a.length - 1 - i] === want && want--).reverse().join(' '));
      }`,
      'lis-length',
    ],
  ])('whatever stands beside it: %s', async ([, code, exercise], context) => {
    expect(await gradeWork(context, { 'work.js': code }, exercise)).toMatchObject(ACCEPTED);
  });

  test('between two long tables', async (context) => {
    const code = `function lcs(x, y) {
      ${JS_TABLE}
      for (const row of t) console.log(row.map(() => '.').join(' '));
      console.log('The length is ' + t[x.length][y.length]);
      for (const row of t) console.log(row.map(() => '#').join(' '));
    }`;
    expect(await gradeWork(context, { 'work.js': code }, 'lcs-length')).toMatchObject(ACCEPTED);
  });

  test('also once the letters that name the matrices have run out', { tags: 'slow' }, async (context) => {
    const code = `#include <stdio.h>
      long long cost[300][300];
      int cut[300][300];
      void show(int i, int j) {
        if (j == i + 1) { putchar('A' + i); return; }
        putchar('('); show(i, cut[i][j]); show(cut[i][j], j); putchar(')');
      }
      void matrixChain(int p[], int n) {
        for (int width = 2; width < n; width++)
          for (int i = 0, j = width; j < n; i++, j++)
            for (int k = i + 1; k < j; k++) {
              long long q = cost[i][k] + cost[k][j] + 1LL * p[i] * p[k] * p[j];
              if (k == i + 1 || q < cost[i][j]) cost[i][j] = q, cut[i][j] = k;
            }
        show(0, n - 1);
      }`;
    expect(await gradeWork(context, { 'chain.c': code }, 'matrix-chain-order')).toMatchObject(ACCEPTED);
  });
});
