import { describe, expect, test } from 'vitest';
import { readDrivers } from '../../grader/languages/drivers/index.ts';
import { languageOf } from '../../grader/languages/index.ts';
import { writeInput } from '../../grader/model/exercise/layouts.ts';
import { needLanguage } from '../support/needs.ts';
import { openProgram } from '../support/programs.ts';

const read = (ending, text) => readDrivers(languageOf(`a.${ending}`), text);
const java = (main, members = '') =>
  `import java.util.*;\nclass A {\n${members}\npublic static void main(String[] args) {\n${main}\n}\n}`;
const c = (main, before = '') => `${before}\nint main() {\n${main}\nreturn 0;\n}`;

/** `#0-1` is the length of argument 0, less 1. */
function show(argument) {
  const { kind, type, of, plus, value } = argument;
  if (kind === 'size') return `#${of}${plus > 0 ? '+' : ''}${plus || ''}`;
  if (kind === 'table') return 'fill' in argument ? `table(${argument.fill})` : 'table';
  return { literal: type, constant: `${value}`, map: 'map', unknown: '?' }[kind];
}

describe('the arguments of a call', () => {
  test.each([
    ['js', `const x = 'abc', y = "de"; f(x, y, x.length, y.length - 1)`, 'string string #0 #1-1'],
    [
      'js',
      'function g(a, b) { const [m, n] = [a.length, b.length]; return f(n, m, a, b, new Map(), {}); }',
      '#3 #2 ? ? map map',
    ],
    ['js', `let x = 'abc'; f(x.split(''), [...y], x.length, y.length + 1)`, 'string ? #0 #1+1'],
    ['js', `f(x.split(' '), x.length)`, '? ?'],
    [
      'js',
      'const t = Array.from({ length: n }, () => Array(m).fill(-1)); f(t, new Array(n), -Infinity)',
      'table(-1) table(null) -Infinity',
    ],
    [
      'js',
      'var t = []; for (var i = 0; i < n; i++) { t[i] = []; for (var j = 0; j < n; j++) t[i][j] = -1; } f(t)',
      'table(-1)',
    ],
    ['js', 'const t = Array(n).fill().map(() => { return Array(n).fill(null); }); f(t)', 'table(null)'],
    ['js', 'const a = Array.from({ length: 9 }, () => Math.random()); f(a, a.length)', '? #0'],
    ['js', 'let a = [1, 2, 3], n = a.length; a.push(4); f(a, n)', '? ?'],
    ['js', 'let n = a.length; if (z) n = 0; f(a, n)', '? ?'],
    ['js', 'let n = a.length; while (n > 0) { f(a, n); n--; }', '? ?'],
    ['js', 'let n = a.length; { let n = 0; } f(a, n, b.length)', '? #0 ?'],
    ['js', 'f([[1, 2], [2, 3]], [{ rows: 1 }], ["ab", "c"])', 'number[][] objects string[]'],
    ['js', 'function f(a, b, c, d, e, g) { return f(a, 1); }', ''],
    ['ts', 'const a: number[] = [1, -2, 3]; new S().f(a as number[], (a.length as number) - 1)', 'number[] #0-1'],
    ['py', 'X = "abc"\nY = "de"\nm, n = len(X), len(Y)\nprint(f(list(X), Y, m, n))', 'string string #0 #1'],
    ['py', 'def g():\n    return f(p, c=len(p) - 1)\np = (3, 4, 5)', 'number[] ? #0-1'],
    [
      'py',
      'f([[-1] * n for _ in range(m)], [None] * n, float("-inf"), -sys.maxsize, {})',
      'table(-1) table(null) -Infinity -Infinity map',
    ],
    ['py', 'a = []\nfor i in range(n):\n    a.append(int(input()))\nf(a, len(a), n)', '? #0 ?'],
    ['py', 'x = input()\nm = len(x)\nx = " " + x\nf(x, m, len(x) - 1)', '? ? ?'],
    ['py', 'x = sys.stdin.readline()\nf(x, len(x) - 1)', '? ?'],
    ['py', 'f(random_list(), 10, 1)', '? ? 1'],
    ['js', 'f(a, null, a.length)', '? ? #0'],
    ['py', 'def g(a, n=0):\n    return f(a, n)', '? ?'],
    ['py', 'n = len(a)\ndef g(a):\n    return f(a, n)', '? ?'],
    ['py', 'n = 0\ndef h():\n    global n\n    n = 3\nh()\nf(n)', '?'],
    ['py', 'for a in tests:\n    f(a, len(a))\nf(*a)', '? #0; ? ? ? ? ? ?'],
    ['py', 'f([(1, 2), (2, 3)], [Shape(1, 2)])', 'objects objects'],
    [
      'py',
      'f("abcdef", "abcdefg", 6, 7)\nf("abcdef", "abcdefg", 5, 6)\nf("abcdef", "abcdefg", 7, 6)',
      'string string #0 #1; string string #0-1 #1-1; string string #1 #0',
    ],
    ['py', 'f([1, 2, 3], 1, 2)\nf([1, 2, 3], 0, 100)', 'number[] 1 #0-1; number[] 0 100'],
    [
      'java',
      java('String s = "abc"; char[] x = s.toCharArray(); f(x, (int) s.length(), x.length, Integer.MIN_VALUE);'),
      'string #0 #0 -Infinity',
    ],
    [
      'java',
      java(
        'int[][] t = new int[n][n]; f(t); int[][] u = new int[n][n]; for (int[] row : u) Arrays.fill(row, -1); f(u);',
      ),
      'table(null); table(-1)',
    ],
    [
      'java',
      java(
        'int n = in.nextInt(); int[] a = new int[n]; for (int i = 0; i < n; i++) a[i] = in.nextInt(); f(a, n, a.length);',
      ),
      '? ? #0',
    ],
    ['java', java('int[] a = new int[2]; a[0] = 5; a[1] = 6; f(a);'), '?'],
    [
      'java',
      java('f(P, N, new HashMap<>());', 'static final int[] P = {5, 6, 7, 8, 9, 1}; static final int N = 5;'),
      'number[] #0-1 map',
    ],
    ['java', java('List<Integer> a = new ArrayList<>(Arrays.asList(1, 2)); f(a, a.size());'), 'number[] #0'],
    [
      'java',
      java(
        'f("a");',
        'int f(String a) { return f(a, a.length(), 0, 0, 0, 0); } int f(String a, int b, int c, int d, int e, int g) { return f(a, b, c, d, e, g); }',
      ),
      '? #0 0 0 0 0',
    ],
    [
      'c',
      c(
        'int a[] = {1, 2, 3}, n = sizeof(a) / sizeof(a[0]); f(a, n, sizeof a / sizeof *a, sizeof(a) / sizeof(int) - 1);',
      ),
      'number[] #0 #0 #0-1',
    ],
    [
      'c',
      c('char x[] = "abc", y[9] = "de"; f(x, y, sizeof(x) - 1, sizeof(x) / sizeof(x[0]), sizeof(y), strlen(y));'),
      'string string #0 #0+1 ? #1',
    ],
    ['c', 'int g(int a[]) { return f(a, sizeof(a) / sizeof(a[0])); }', '? ?'],
    ['c', c('int a[N] = {1, 2, 3, 4}; f(a, N - 1, INT_MIN);', '#define N 4 // four'), 'number[] #0-1 -Infinity'],
    ['c', c('int n = 0, a[9]; scanf("%d", &n); for (int i = 0; i < n; i++) scanf("%d", a + i); f(a, n);'), '? ?'],
    ['c', c('char x[9], y[9]; scanf("%s", x); fgets(y, 9, stdin); f(x, y, strlen(x), strlen(y) - 1);'), '? ? #0 ?'],
    [
      'c',
      c('int t[9][9], u[9], v[9], w[9] = {0}; memset(t, -1, sizeof t); load(v); f(t, u, v, w, z);', 'int z[9];'),
      'table(-1) table ? table(0) table(null)',
    ],
    ['c', c('int t[9][9]; for (int i = 0; i < 9; i++) t[i][0] = 0; f(t);'), 'table'],
    [
      'cpp',
      c('string a; int n = 0; cin >> a >> n; map<int, int> m; f(a.c_str(), static_cast<int>(a.size()), n, m);'),
      '? #0 ? map',
    ],
    [
      'cpp',
      c('vector<int> a{1, 2}; vector<vector<int>> t(a.size(), vector<int>(n, -1)); ns::f(a, t);'),
      'number[] table(-1)',
    ],
    ['cpp', c('vector<int> a(n + 1); for (int &v : a) cin >> v; f(a, a.size());'), '? #0'],
    [
      'cpp',
      c('string a = "ab", b("cd"); f it(a, b); f two("ab", b); auto p = new f(a);', 'f make(string);'),
      'string string; string string; string',
    ],
  ])('%s: %s', async (ending, text, expected) => {
    const calls = (await read(ending, text)).callsOf('f', [...'abcdeg']);
    expect(calls.map(({ args }) => args.map(show).join(' ')).join('; ')).toBe(expected);
  });

  test('a call names the function that makes it', async () => {
    const drivers = await read('js', 'const g = (a) => [1].map(() => f(a)); class K { m() { f(1); } } f(2); f(1, 2);');
    expect(drivers.callsOf('f', ['a']).map(({ caller }) => caller)).toEqual(['g', 'm', undefined]);
  });
});

describe('a function that takes objects', () => {
  test.each([
    ['js', 'function f(s) { return s[0][1]; }', true],
    ['js', 'const f = (n, s) => { for (const one of s) n += one.rows; }', true],
    ['js', 'function f(s) { return s.map(({ rows }) => rows); }', true],
    ['js', 'class f { constructor(s) { this.s = s; } g() { return this.s[0].rows; } }', true],
    ['js', 'function f(t, s) { t[0][0] = s[0].toString() + s.length; }', false],
    ['py', 'def f(s):\n    for r, c in s:\n        pass', true],
    ['py', 'class f:\n    def __init__(self, s):\n        r, c = s[0]', true],
    ['py', 'def f(s, t):\n    a, b = s[0], s[1]\n    return s[1:][0], s[0].lower(), t[0][0]', false],
    ['java', java('', 'int f(List<M> s) { M m = s.get(0); return m.getRows(); }'), true],
    ['java', java('', 'int f(Integer[] s) { return s[0].equals(s[1]) ? s[0].intValue() : 0; }'), false],
    ['c', 'int f(struct shape *s, int n) { return s[0].rows; }', true],
    ['c', 'int f(int t[][9], int *p) { t[0][0] = p[0]; }', false],
    ['cpp', 'int f(const vector<pair<int, int>> &s) { for (auto [r, c] : s) g(r); }', true],
  ])('%s: %s', async (ending, text, expected) => {
    expect((await read(ending, text)).takesObjects('f')).toBe(expected);
  });
});

const STRINGS = ['string', 'string'];
const NUMBERS = ['number[]'];
const OWN = ['f', 'g', 'K', 'setA', 'setB', 'main', 'demo'];

describe('which demos are rewritten', () => {
  test.each([
    ['js', 'const x = "ab", y = "cd", n = x.length; console.log("Length: " + f(x, y, n, 2, {}));', false],
    [
      'js',
      'const t = Array(130).fill(-1); function f(x, y) { t[0] = 1; } const r = f("ab", "cd"); console.log(r);',
      false,
    ],
    ['js', 'console.log(new K("ab", "cd").f())', false],
    ['js', 'function f(x, y) {} function g(x, y) {} console.log(f("ab", "cd")); console.log(g("ab", "cd"));', false],
    ['js', 'let t; function f(x, y) { t = []; } function g(x, y) {} f("ab", "cd"); console.log(g("ab", "cd"));', true],
    ['js', 'console.log(f("ab", "cd") + 1)', true],
    ['js', 'let best; function f(x, y) { best = 1; } f("ab", "cd"); console.log(best);', true],
    ['js', 'const it = new K(); it.setA("ab"); it.setB("cd"); console.log(it.f());', true],
    ['js', 'console.log(g(f("a.txt", "b.txt")))', false],
    ['js', 'console.log(g(f("ab", "cd", "ef")))', false],
    ['js', 'console.log(g(f("ab", "cd")), g(f("ef", "gh")))', false],
    ['py', 'n, s = f("ab", "cd")\nprint(n, "".join(s))', false],
    ['py', 'print(f(input("x"), input("y"))[0])', false],
    ['py', 'def demo():\n    print(f("ab", "cd"))\ndemo()', false],
    ['py', 'def demo():\n    print(max(f("ab", "cd")))\ndemo()', true],
    ['py', 'x, y = "ab", "cd"\nprint(f(" " + x, " " + y))', true],
    ['py', 'x, y = "ab", "cd"\nt = [[0] * len(y) for _ in x]\nprint(f(x, y, t))', true],
    ['java', java('System.out.println(new K().f("ab", "cd"));'), false],
    ['c', c('char x[] = "ab", y[] = "cd"; printf("%d", f(x, y, strlen(x), strlen(y)));'), false],
    ['c', c('memset(t, -1, sizeof t); printf("%d", f("ab", "cd"));', 'int t[9][9];'), true],
    ['c', c('f(x, y); g();', 'char x[] = "ab", y[] = "cd";'), false],
    ['cpp', c('K it("ab", "cd"); cout << it.f() << endl;'), false],
    ['cpp', c('K it("ab", "cd"); it.g(); cout << it.f() << endl;'), true],
  ])('%s: %s', async (ending, text, expected) => {
    expect((await read(ending, text)).demoFor(OWN, STRINGS) !== undefined).toBe(expected);
  });

  test('a last index is guessed, and a mark for cells is left alone', async () => {
    const text = 'UP = 3\ndef f(p):\n    t[0] = UP\ng(f([5, 6, 7, 8]), 0, 2)';
    const demo = (await read('py', text)).demoFor(OWN, NUMBERS);
    expect(demo).toMatchObject({ isGuess: true, lines: [4], text: expect.stringMatching(/^UP = 3\n.*\+ -2\)\)$/s) });
  });

  test('other types are not', async () => {
    expect((await read('py', 'print(g(f([[1, 2], [3, 4]])))')).demoFor(OWN, ['number[][]'])).toBeUndefined();
  });
});

const SHOW_C = `#include <stdio.h>
#include <string.h>
void f(const int *a, int n) { for (int i = 0; i < n; i++) printf("%d,", a[i]); }
void g(int n) { printf("%d", n); }`;

describe('a rewritten demo', () => {
  // Each program prints its input, and then the length of the first argument.
  test.for([
    [
      'js',
      STRINGS,
      false,
      `const x = 'abc', y = ['d', 'e'];\nconsole.assert(g(x) === 3);\nconsole.log(f(x, y) + g(x));\nconst z = 'other';\nconsole.log(f(z, 'demo'));\nfunction f(x, y) { return x + '|' + y.join('') + '|'; }\nfunction g(x) { return '' + x.length; }`,
    ],
    [
      'ts',
      NUMBERS,
      true,
      `export const f = (a: number[]) => a.map((v) => v + ',').join('');\nconst g = (n: number) => n;\nconst n = 3, a: number[] = [5,\n 6, 7];\nconsole.log(f(a) + g(n));`,
    ],
    [
      'py',
      STRINGS,
      false,
      `def f(x, y): return x + "|" + "".join(y) + "|"\ndef g(x): return len(x)\ndef main():\n    x = "abc"\n    assert g(x) == 3\n    print(f"{f(x, ['d', 'e'])}{g(x)}")\n    for _ in x:\n        print(f("other", "demo"))\n    print("done")\nif __name__ == "__main__":\n    main()`,
    ],
    [
      'py',
      NUMBERS,
      true,
      `def f(a): return "".join("%d," % v for v in a)\ndef g(n): return str(n + 1)\nn = 3\nlist = (5, 6,\n  7, 8)\nprint(f(list) + g(n))`,
    ],
    [
      'java',
      STRINGS,
      false,
      java(
        `String x = "abc"; char[] y = {'d', 'e'};\nf(x, y); g(x);`,
        'static void f(String x, char[] y) { System.out.print(x + "|" + new String(y) + "|"); }\nstatic void g(String x) { System.out.print(x.length()); }',
      ),
    ],
    [
      'java',
      NUMBERS,
      true,
      java(
        'f(P); g(N);\nf(new int[] {1, 2});',
        'static final int N = 3; static int[] P = {5, 6, 7};\nstatic void f(int[] a) { for (int v : a) System.out.print(v + ","); }\nstatic void g(int n) { System.out.print(n); }',
      ),
    ],
    [
      'java',
      NUMBERS,
      false,
      java(
        'List<Integer> a = new ArrayList<>(Arrays.asList(5, 6, 7));\nf(a); g(a.size());',
        'static void f(List<Integer> a) { for (int v : a) System.out.print(v + ","); }\nstatic void g(int n) { System.out.print(n); }',
      ),
    ],
    [
      'c',
      STRINGS,
      false,
      c(
        'const char x[] = "abc"; char y[4] = "d", *z = y;\nf(x, z); g(sizeof x - 1);',
        `#include <stdio.h>\nvoid f(const char *x, char *y) { printf("%s|%s|", x, y); }\nvoid g(int n) { printf("%d", n); }`,
      ),
    ],
    [
      'c',
      NUMBERS,
      true,
      c(
        'int a[N] = {5, 6,\n 7}, n = sizeof(a) / sizeof(a[0]);\nf(a, N); g(n);\nint b[] = {1, 2};\nf(b, 2);',
        `#define N 3\n${SHOW_C}`,
      ),
    ],
    [
      'cpp',
      STRINGS,
      false,
      c(
        'std::string x = "abc";\nK it(x, "de");\nit.f(); it.g();',
        '#include <iostream>\nstruct K { std::string x, y; K(std::string x, std::string y) : x(x), y(y) {}\nvoid f() { std::cout << x << "|" << y << "|"; } void g() { std::cout << x.size(); } };',
      ),
    ],
    [
      'cpp',
      NUMBERS,
      false,
      c('std::vector<int> a{5, 6, 7};\nf(a.data(), a.size()); g(a.size());', `#include <vector>\n${SHOW_C}`),
    ],
  ])('%s reads %s', async ([ending, types, isGuess, text], context) => {
    const language = languageOf(`a.${ending}`);
    const demo = (await read(ending, text)).demoFor(OWN, types);
    expect(demo.isGuess).toBe(isGuess);
    const [before, after] = [text, demo.text].map((one) => one.split('\n'));
    expect(after.findIndex((line) => / g\(\w+( \w+)?[:)].*[:{=]/.test(line))).toBe(
      before.findIndex((line) => / g\(\w+( \w+)?[:)].*[:{=]/.test(line)),
    );
    for (const line of demo.lines) expect(after[line - 1]).toMatch(/grade|open/i);
    await needLanguage(context, language);
    const inputs =
      types === STRINGS
        ? [
            ['', ''],
            [' a "b\\ ', '  '],
            ['', 'x'],
            ['stone'.repeat(9), 'longest'],
          ]
        : [[[]], [[0]], [[-7, 2147483647, 0, -2147483648, 12, 1, 1, 1]]];
    const whole = (await openProgram(language, `A.${ending}`, demo.text)).program.asWholeProgram();
    await whole.load();
    const outcomes = await whole.call({
      entry: '(main)',
      inputs: inputs.map((input) => [writeInput(demo.layout, input)]),
      budgets: inputs.map(() => 1e6),
      answerSize: 1000,
      outputRoom: 1000,
    });
    const printed = ([x, y]) => (types === STRINGS ? `${x}|${y}|` : x.map((v) => `${v},`).join('')) + x.length;
    expect(outcomes.map(({ output, error }) => error ?? output?.trimEnd())).toEqual(inputs.map(printed));
  });
});

describe.each(['js', 'py', 'java', 'cpp'])('odd text in %s', (ending) => {
  const wrap = { java, cpp: c }[ending] ?? String;
  const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');
  test.each([
    ['empty', ''],
    ['broken', 'f("a", [1, , = ) for in : }{ class ( def f( x = ; new'],
    ['deep', `f(${'('.repeat(5000)}1${')'.repeat(5000)});`],
    ['a long chain', `${lines(3000, (i) => `a${i + 1} = a${i};`)}\nf(a3000);`],
    ['many writes', lines(3000, () => 'a = a + 1; f(a);')],
    ['huge', lines(100_000, () => 'f("a", "b");')],
  ])('%s', async (_, text) => {
    const drivers = await read(ending, wrap(text));
    expect(drivers.callsOf('f', ['a', 'b']).flatMap(({ args }) => args.filter(({ kind }) => kind === 'size'))).toEqual(
      [],
    );
    expect(drivers.takesObjects('f')).toBe(false);
    expect(drivers.demoFor(OWN, STRINGS)).toBeUndefined();
  });
});
