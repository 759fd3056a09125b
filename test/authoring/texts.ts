// Kinds of assignment that courses set, each with a right and a wrong solution in its own format.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/cli.ts';

const own = (path) => readFileSync(join(ROOT, 'examples/own', path), 'utf8');
const list = (name, maxSize, minValue, maxValue) => ({ name, type: 'number[]', maxSize, minValue, maxValue });
const described = (fields, model) => ({
  entry: { path: 'task' },
  files: {
    'task/exercise.json': JSON.stringify({ version: 1, id: 'task', title: 'Task', statement: 'Solve it.', ...fields }),
    ...Object.fromEntries(Object.entries(model).map(([name, text]) => [`task/${name}`, text])),
  },
});

const PYTHON_LCS = `def common(x, y):
    t = [[0] * (len(y) + 1) for _ in range(len(x) + 1)]
    for i in range(len(x) - 1, -1, -1):
        for j in range(len(y) - 1, -1, -1):
            t[i][j] = t[i + 1][j + 1] + 1 if x[i] == y[j] else max(t[i + 1][j], t[i][j + 1])
    i, j, found = 0, 0, []
    while i < len(x) and j < len(y):
        if x[i] == y[j]:
            found.append(x[i])
            i, j = i + 1, j + 1
        elif t[i + 1][j] > t[i][j + 1]:
            i += 1
        else:
            j += 1
    return found
`;

const PYTHON_RISING = `from bisect import bisect_left
def rising(a):
    ends, at, before = [], [], []
    for i, value in enumerate(a):
        k = bisect_left(ends, value)
        before.append(at[k - 1] if k else -1)
        ends[k:k + 1], at[k:k + 1] = [value], [i]
    found, i = [], at[-1]
    while i >= 0:
        found.append(a[i])
        i = before[i]
    return found[::-1]
`;

const JAVA_TABLE = (match) => `int[][] t = new int[m + 1][n + 1];
    for (int i = 1; i <= m; i++) for (int j = 1; j <= n; j++)
      t[i][j] = ${match} ? t[i - 1][j - 1] + 1 : Math.max(t[i - 1][j], t[i][j - 1]);`;

const CPP = '#include <bits/stdc++.h>\nusing namespace std;\n';

/** `slip` turns the right solution into a wrong one. */
export const TEXTS = [
  {
    name: 'a method on lower-case strings',
    entry: { id: 'lcs-length', functionName: 'longestCommonSubsequence', minSize: 1, alphabet: 'a-z' },
    right: {
      'Solution.java': `class Solution { public int longestCommonSubsequence(String x, String y) {
    int m = x.length(), n = y.length();
    boolean[][] same = new boolean[26][26];
    for (int c = 0; c < 26; c++) same[c][c] = true;
    ${JAVA_TABLE("same[x.charAt(i - 1) - 'a'][y.charAt(j - 1) - 'a']")}
    return t[m][n]; } }`,
    },
    slip: ['c < 26', 'c < 25'],
  },
  {
    name: 'an LCS of strings of 3,000 letters',
    entry: { id: 'lcs', minSize: 1, maxSize: 3000, alphabet: 'a-z', stdin: ['x', 'y'] },
    right: {
      'a.cpp': `${CPP}int t[3005][3005];
int main() { string x, y, found; cin >> x >> y; int i, j;
  for (i = 1; i <= (int)x.size(); i++) for (j = 1; j <= (int)y.size(); j++)
    t[i][j] = x[i - 1] == y[j - 1] ? t[i - 1][j - 1] + 1 : max(t[i - 1][j], t[i][j - 1]);
  for (i = x.size(), j = y.size(); i && j;)
    if (x[i - 1] == y[j - 1]) found += x[--i], j--; else if (t[i - 1][j] > t[i][j - 1]) i--; else j--;
  reverse(found.begin(), found.end()); cout << found << endl; }`,
    },
    slip: ['[3005][3005]', '[1005][1005]'],
  },
  {
    name: 'an LIS of 200,000 positive values',
    entry: { id: 'lis-fast', minSize: 1, maxSize: 200_000, minValue: 1, maxValue: 1e9, stdin: ['len(a)', 'a'] },
    right: {
      'a.cpp': `${CPP}int ends_[200005];
int main() { int n, length = 0; cin >> n;
  while (n--) { int x; cin >> x;
    if (x > ends_[length]) ends_[++length] = x; else *lower_bound(ends_, ends_ + length, x) = x; }
  cout << length << endl; }`,
    },
    slip: ['200005', '100005'],
  },
  {
    name: 'a chain as rows and columns',
    entry: { id: 'matrix-chain-cost', maxSize: 101, maxValue: 100, stdin: ['len(dims) - 1', 'dims[i] dims[i + 1]'] },
    right: {
      'a.c': `#include <stdio.h>
int p[101], t[101][101];
int main(void) { int n; scanf("%d", &n);
  for (int i = 0; i < n; i++) scanf("%d %d", &p[i], &p[i + 1]);
  for (int i = n - 1; i >= 1; i--) for (int j = i + 1; j <= n; j++) { t[i][j] = 2147483647;
    for (int k = i; k < j; k++) { int cost = t[i][k] + t[k + 1][j] + p[i - 1] * p[k] * p[j];
      if (cost < t[i][j]) t[i][j] = cost; } }
  printf("%d\\n", t[1][n]); }`,
    },
    slip: ['k = i;', 'k = j - 1;'],
  },
  {
    name: 'chains until a 0, with numbered cases',
    entry: {
      id: 'matrix-chain-order',
      maxSize: 11,
      weights: { time: 0 },
      stdin: ['len(dims) - 1', 'dims[i] dims[i + 1]'],
      tests: 'until-zero',
      stdout: ['Case {test}: answer'],
    },
    right: { 'a.py': own('chains/samples/remembered.py') },
    slip: ['Case {case}: ', ''],
  },
  {
    name: 'the positions of an LIS, until the input ends',
    entry: { path: join(ROOT, 'examples/own/lis-positions') },
    right: { 'a.cpp': own('lis-positions/solution.cpp') },
    slip: ['lower_bound', 'upper_bound'],
  },
  {
    name: 'the LIS that comes last',
    ...described(
      {
        functionName: 'rising',
        parameters: [list('a', 20_000, -1e9, 1e9)],
        returns: 'number[]',
        stdin: ['a[i]'],
        stdout: ['len(answer)', '-', 'answer[i]'],
        examples: [{ input: [[3, 1, 9, 5]], answer: [1, 5] }],
      },
      { 'solution.py': PYTHON_RISING },
    ),
    right: {
      'a.py': `${PYTHON_RISING.replace('rising', 'best')}import sys
found = best([int(line) for line in sys.stdin])
print(len(found), '-', *found, sep='\\n')`,
    },
    slip: ['found, i = [], at[-1]', 'found, i = [], before.index(before[at[-1]])'],
  },
  {
    name: 'a length and an LCS, from one file to another',
    entry: { id: 'lcs', minSize: 1, alphabet: 'A-Za-z0-9', stdin: ['x', 'y'], stdout: ['len(answer)', 'answer'] },
    right: {
      'Main.java': `import java.io.*; import java.util.*;
public class Main { public static void main(String[] args) throws IOException {
    Scanner in = new Scanner(new File("input.txt"));
    String x = in.nextLine(), y = in.nextLine();
    int m = x.length(), n = y.length();
    ${JAVA_TABLE('x.charAt(i - 1) == y.charAt(j - 1)')}
    StringBuilder found = new StringBuilder();
    for (int i = m, j = n; i > 0 && j > 0;)
      if (x.charAt(i - 1) == y.charAt(j - 1)) { found.append(x.charAt(--i)); j--; } else if (t[i - 1][j] > t[i][j - 1]) i--; else j--;
    try (PrintWriter out = new PrintWriter("output.txt")) { out.println(t[m][n]); out.println(found.reverse()); } } }`,
    },
    slip: ['println(t[m][n])', 'println(t[m - 1][n])'],
  },
  {
    name: 'counted tests, with a length before each word',
    entry: {
      id: 'lcs-length',
      minSize: 1,
      alphabet: 'a-z',
      stdin: ['len(x)', 'x', 'len(y)', 'y'],
      tests: 'counted',
    },
    right: {
      'a.cpp': `${CPP}int row[1005];
int main() { int tests, m, n; string x, y; cin >> tests;
  while (tests--) { cin >> m >> x >> n >> y; fill(row, row + n + 1, 0);
    for (char c : x) for (int j = 1, corner = 0; j <= n; j++) { int above = row[j];
      row[j] = c == y[j - 1] ? corner + 1 : max(above, row[j - 1]); corner = above; }
    cout << row[n] << endl; } }`,
    },
    slip: ['fill(row, row + n + 1, 0);', ''],
  },
  {
    name: 'an LCS of two lists of integers',
    entry: {
      id: 'lcs-length',
      elements: 'integers',
      minSize: 1,
      maxSize: 100,
      maxValue: 1e9,
      stdin: ['len(x)', 'x', 'len(y)', 'y'],
    },
    right: {
      'LCS2.java': `import java.util.*;
public class LCS2 { static Scanner in = new Scanner(System.in);
  static int[] read() { int[] a = new int[in.nextInt()]; for (int i = 0; i < a.length; i++) a[i] = in.nextInt(); return a; }
  public static void main(String[] args) { int[] x = read(), y = read(); int m = x.length, n = y.length;
    ${JAVA_TABLE('x[i - 1] == y[j - 1]')}
    System.out.println(t[m][n]); } }`,
    },
    slip: ['t[i - 1][j - 1] + 1', 't[i - 1][j] + 1'],
  },
  {
    name: 'an LCS of three lists',
    entry: { path: join(ROOT, 'examples/own/lcs3') },
    right: { 'a.cpp': own('lcs3/samples/whole_table.cpp') },
    slip: [' && b[j - 1] == c[k - 1]', ''],
  },
  {
    name: 'an LCS of words, in texts that end with a mark',
    ...described(
      {
        functionName: 'common',
        parameters: ['x', 'y'].map((name) => ({ name, type: 'string[]', maxSize: 100, maxWordSize: 30 })),
        returns: 'string[]',
        stdin: ['x', '#', 'y', '#'],
        tests: 'until-end',
        stdout: ['answer'],
        check: 'common-subsequence',
      },
      {
        'solution.py': PYTHON_LCS,
        'data/sample/1.in': 'we go\nhome now\n#\nnow we go\n#\n',
        'data/sample/1.ans': 'we go\n',
      },
    ),
    right: {
      'a.py': `${PYTHON_LCS.replace('common', 'agreed')}import sys
texts = sys.stdin.read().split('#')
for i in range(0, len(texts) - 1, 2):
    print(*agreed(texts[i].split(), texts[i + 1].split()))`,
    },
    slip: ['t[i + 1][j] > t[i][j + 1]', 'True'],
  },
  {
    name: 'a rising and a falling subsequence of a permutation',
    ...described(
      {
        functionName: 'both',
        parameters: [{ name: 'a', type: 'number[]', maxSize: 10_000, permutation: true }],
        returns: 'number[][]',
        time: 'a^2',
        stdin: ['len(a)', 'a'],
        stdout: ['answer'],
        check: 'check.py',
        examples: [
          {
            input: [[2, 4, 3, 1]],
            answer: [
              [2, 3],
              [4, 3, 1],
            ],
          },
        ],
      },
      {
        'solution.py': `${PYTHON_RISING}def both(a):\n    return [rising(a), rising(a[::-1])[::-1]]\n`,
        'check.py': `def check(a, answer, expected):
    if [len(row) for row in answer] != [len(row) for row in expected]:
        return 'not two rows of the best lengths'
    def follows(row):
        rest = iter(a)
        return all(value in rest for value in row)
    return answer[0] == sorted(answer[0]) and answer[1] == sorted(answer[1])[::-1] and all(map(follows, answer))
`,
      },
    ),
    right: {
      'a.py': `${PYTHON_RISING}input()
a = list(map(int, input().split()))
print(*rising(a))
print(*[-value for value in rising([-value for value in a])])`,
    },
    slip: ['[-value for value in rising([-value for value in a])]', 'rising(a[::-1])'],
  },
  {
    name: 'a knapsack that holds 100,000',
    ...described(
      {
        functionName: 'knapsack',
        parameters: [
          { name: 'W', type: 'number', minValue: 1, maxValue: 100_000 },
          list('w', 100, 1, 'W'),
          { name: 'v', type: 'number[]', sameSizeAs: 'w', minValue: 1, maxValue: 1e9 },
        ],
        returns: 'number',
        stdin: ['len(w) W', 'w[i] v[i]'],
        examples: [{ input: [7, [2, 5, 4], [10, 30, 25]], answer: 40 }],
      },
      {
        'solution.js': `function knapsack(W, w, v) { const best = Array(W + 1).fill(0);
  w.forEach((weight, i) => { for (let j = W; j >= 0; j--) if (j >= weight) best[j] = Math.max(best[j], best[j - weight] + v[i]); });
  return best[W]; }`,
      },
    ),
    right: {
      'a.cpp': `${CPP}int main() { int n, W; cin >> n >> W; vector<long long> best(W + 1);
  while (n--) { int w, v; cin >> w >> v; for (int j = W; j >= w; j--) best[j] = max(best[j], best[j - w] + v); }
  cout << best[W] << endl; }`,
    },
    slip: ['long long', 'int'],
  },
];
