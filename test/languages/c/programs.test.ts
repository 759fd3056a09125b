// Whole programs in C and C++: their files, what they leave unread, and how a run ends.
import { afterEach, describe, expect, test, vi } from 'vitest';
import { C, CPP } from '../../../grader/languages/c/index.ts';
import { MAIN } from '../../../grader/languages/language.ts';
import { gradeFolder } from '../../support/code.ts';
import { need, needThroughout } from '../../support/needs.ts';
import { withThingsToReach } from '../../support/outside.ts';
import { openProgram } from '../../support/programs.ts';
import { runProgram } from '../contract/programs.ts';

needThroughout(CPP);
afterEach(() => vi.unstubAllEnvs());

/** The text is standard input, and so also what each file holds. A field that is not stated must be absent. */
type Row = [body: string, text: string, output: string | undefined, more?: object];

const PAST = { hasReadPastEnd: true };
const FILE = { filesRead: 1 };
const includes = (names: string) =>
  names
    .split(' ')
    .map((name) => `#include <${name}>\n`)
    .join('');

/** One compilation serves all rows. They run twice, so that state which outlasts a run shows. */
async function expectRows(language, head: string, rows: Row[]) {
  const cases = rows.map(([body], i) => `case ${i}: { ${body}; } break;`).join('\n');
  const code = `${head}\nint main(int count, char **words) { switch (atoi(words[1])) {\n${cases}\n} }`;
  const inputs = rows.map(([, text], i) => [text, [String(i)]]);
  const outcomes = await runProgram(await openProgram(language, `a${language.endings[0]}`, code), [
    ...inputs,
    ...inputs,
  ]);
  for (const [i, [body, , wanted, more]] of [...rows, ...rows].entries()) {
    const { end, error, output, unread, filesRead, hasReadPastEnd } = outcomes[i];
    expect({ end, error, output, unread, filesRead, hasReadPastEnd }, body).toEqual({
      end: 'returned',
      output: wanted,
      ...more,
    });
  }
}

const C_HEAD = `${includes('conio.h locale.h stdio.h stdlib.h sys/resource.h unistd.h')}int a, b; char s[99]; FILE *f;`;
const C_ROWS: Row[] = [
  ['scanf("%d", &a); printf("%d", a)', '12x 345\n', '12', { unread: 4 }],
  ['scanf("%d", &a); printf("%d", a)', '12', '12'],
  ['scanf("%d ", &a); printf("?"); scanf("%c ", s); printf("%s", s)', '1 x\n', 'x'],
  ['printf("%d", scanf("%d", &a))', 'abc\n', '0', { unread: 3 }],
  ['printf("%d", scanf("%d %d", &a, &b))', '1\n', '1', PAST],
  ['printf("%d", scanf("%*d %[]%a-z]%n", s, &a))', '1 b]\n', '1'],
  ['while (getchar() > 32) a++; printf("%d", a)', 'abc', '3'],
  ['ungetc(getchar(), stdin)', 'abc', undefined, { unread: 3 }],
  ['puts(gets(s))', 'a b\nc', 'a b\n', { unread: 1 }],
  ['size_t n = 2; char *p = malloc(n); getline(&p, &n, stdin); printf("%s", p)', 'abcdef', 'abcdef'],
  ['s[read(0, s, 98)] = 0; printf("%s", s)', 'a b', 'a b'],
  ['scanf("%d", &a); rewind(stdin); fflush(stdin); scanf("%d", &a); printf("%d", a)', '1 2\n', '2'],
  ['while (scanf("%d", &a) != 1) printf("!")', 'x\n', '!', { unread: 1 }],
  ['while (scanf("%d", &a) != 1);', 'x\n', undefined, { unread: 1 }],
  ['while (getchar() != 10);', '', undefined, PAST],
  ['for (; a < 2; a++) printf("?"), scanf("%[^\\n]", s); printf("0")', '\n\n', '??0'],
  ['for (int i = 0; i < 100; i++) a += scanf("%d", &b) == 1; printf("%d", a)', '7 8\n', '2', PAST],
  [
    'freopen("i", "r", stdin); freopen("o", "w", stdout); scanf("%d", &a); printf("%d", a); fclose(stdout)',
    '4 5',
    '4',
    { ...FILE, unread: 1 },
  ],
  [
    'f = fopen("i", "rb"); fseek(f, 0, SEEK_END); a = ftell(f); rewind(f); fread(s, 1, a, f); printf("%d%s", a, s)',
    'ab\n',
    '3ab\n',
    FILE,
  ],
  [
    'f = fopen("i", "r"); fscanf(f, "%d", &a); b = ftell(f); fseek(f, -1, SEEK_CUR); printf("%d%c", b, fgetc(f))',
    '123 4',
    '33',
    { ...FILE, unread: 1 },
  ],
  ['f = fopen("i", "r"); while (!feof(f)) a += fscanf(f, "%d ", &b); printf("%d", a)', '1 2 3\n', '3', FILE],
  [
    'f = fopen("i", "r"); for (; a < 2; a++, rewind(f)) { while (fgets(s, 9, f)); printf("!"); } printf("end")',
    'a\n',
    '!end',
    { ...FILE, ...PAST },
  ],
  [
    'for (; a < 2; a++) { f = fopen(a ? "i" : "j", "r"); while (fgets(s, 9, f)); printf("!"); } printf("end")',
    'a\n',
    '!end',
    { filesRead: 2, ...PAST },
  ],
  ['while (a < 5000 && (f = fopen("i", "r"))) a++, fclose(f); printf("%d", a)', 'a', '5000', FILE],
  ['while (fopen("i", "r")); printf("full")', 'a', 'full', FILE],
  [
    'fprintf(stderr, "a"); freopen("log", "w", stderr); fprintf(stderr, "b"); fprintf(fopen("o", "a"), "c"); exit(3)',
    '',
    'c',
  ],
  [
    'struct rlimit r = {1, 1}; printf("%d", setrlimit(RLIMIT_STACK, &r) + setrlimit(RLIMIT_CPU, &(struct rlimit){2, 1})); return 2',
    '',
    '0',
  ],
  [
    'setvbuf(stdout, s, _IOFBF, 99); printf("%d", !setlocale(LC_ALL, "Portuguese")); system("pause"); getch()',
    'a',
    '0',
  ],
  ['\n#ifndef ONLINE_JUDGE\nputs("debug");\n#endif\n', '', undefined],
];

const CPP_HEAD = `${includes('cstdlib filesystem fstream iostream iterator sstream string vector')}using namespace std;
int a, b; string s; ofstream out("o");
ifstream opened(string name) { ifstream in(name); return in; }`;
const CPP_ROWS: Row[] = [
  [
    'ios::sync_with_stdio(false); cin.tie(0); cin >> a; scanf("%d", &b); cin >> s; out << a << b << s',
    '1 2 c de\n',
    '12c',
    { unread: 2 },
  ],
  ['cin >> a; cout << a', '12', '12'],
  ['getline(cin, s); cout << s', 'a b', 'a b'],
  ['getline(cin, s); cin >> ws; cout << s << cin.peek()', 'a\n', 'a-1'],
  ['cin >> a; cin >> ws; cout << "?"; cout << char(cin.get())', '1 x\n', 'x'],
  ['cin >> a >> b; cout << cin.fail()', '12', '1', PAST],
  ['cin >> a; cout << cin.fail()', 'abc\n', '1', { unread: 3 }],
  ['cin.get(); cin.unget(); cin.putback(cin.get())', 'abc', undefined, { unread: 3 }],
  ['cin >> s; do cout << "?"; while (!(cin >> s))', 'a\n', '??', PAST],
  ['char t[9]; for (;;) cout << "?", cin >> t', '', '??', PAST],
  ['char t[9]; for (;;) cout << "?", cin.getline(t, 9)', '', '??', PAST],
  ['char c; for (;;) cout << "?", cin >> c', '', '??', PAST],
  ['while (!(cin >> a)) cout << "!"', 'x\n', '!', { unread: 1 }],
  ['double d; while (!(cin >> d)) cin.clear()', 'x\n', undefined, { unread: 1 }],
  ['while (!(cin >> a)) { cout << "!"; cin.clear(); cin.ignore(9, 10); } cout << a', 'x\ny\n3\n', '3'],
  ['cin.exceptions(ios::failbit); for (;;) try { cin >> a; } catch (...) { cout << "!"; }', '', '!', PAST],
  ['istringstream in(""); for (; a < 3; a++) in >> s, cout << a', '', '012'],
  [
    'ifstream in("i"); stringstream all; all << in.rdbuf(); cout << in.is_open() << all.str(); in.close(); cout << in.is_open()',
    'a b',
    '1a b0',
    FILE,
  ],
  [
    'ifstream in("i", ios::ate); s.resize(in.tellg()); in.seekg(0); in.read(&s[0], s.size()); cout << s',
    'a b',
    'a b',
    FILE,
  ],
  ['ifstream in(filesystem::path("i")); cout << string(istreambuf_iterator<char>(in), {})', 'a b', 'a b', FILE],
  [
    'ifstream in = opened("i"); cin.rdbuf(in.rdbuf()); cout.rdbuf(out.rdbuf()); cin >> a; cout << a',
    '1 2',
    '1',
    { ...FILE, unread: 1 },
  ],
  [
    'vector<ifstream> all; for (; a < 3; a++) all.emplace_back("i"); all[0] = opened("j"); all[0] >> s; all[1] >> s; cout << s',
    'a',
    'a',
    { filesRead: 2 },
  ],
  [
    'fstream f("i"); while (f >> a); f.clear(); f.seekg(0); f >> b; f.close(); f.open("o", ios::out); f << b',
    '1 2\n',
    '1',
    { ...FILE, ...PAST },
  ],
  ['freopen("i", "r", stdin); cin >> a; cerr << "x"; clog << "y"; cout << a', '1 2', '1', { ...FILE, unread: 1 }],
];

describe.each([
  ['gcc', 'g++', []],
  ['clang', 'clang++', ['slow']],
])('with %s', (cc, cxx, tags) => {
  test('the streams of C read and end as at home', { tags }, async (context) => {
    vi.stubEnv('CC', need(context, cc));
    await expectRows(C, C_HEAD, C_ROWS);
  });

  test('so do those of C++', { tags }, async (context) => {
    vi.stubEnv('CXX', need(context, cxx));
    await expectRows(CPP, CPP_HEAD, CPP_ROWS);
  });
});

test('a global stream is opened afresh for each run, and its file is not counted as space', async () => {
  const code = `${includes('fstream')}std::ifstream in("i"); std::ofstream out("o");
    int main() { char c; int n = 0; while (in >> c) n++; out << n; }`;
  const whole = (await openProgram(CPP, 'a.cpp', code)).program.asWholeProgram();
  await whole.load();
  const inputs = [1, 50_000].map((length) => ['', [], ['x'.repeat(length)]]);
  const [small, large] = await whole.call({
    entry: MAIN.name,
    inputs,
    budgets: [1e6, 1e6],
    answerSize: 9,
    outputRoom: 9,
    measure: [],
  });
  expect([small.output, large.output, large.bytes]).toEqual(['1', '50000', small.bytes]);
  expect(small.bytes).toBeLessThan(1000);
});

test('no way to open a file reaches a real one', async () => {
  await withThingsToReach(async ({ secret, written }) => {
    const code = `${includes('cstdio fstream iostream string')}int main() {
      std::string a, b; char c[99], d[99];
      std::ifstream(${secret}) >> a; std::fstream(${secret}) >> b;
      fscanf(fopen(${secret}, "r+"), "%s", c); fscanf(freopen(${secret}, "r", stdin), "%s", d);
      std::ofstream(${written}) << a << b; fputs(c, fopen(${written}, "w")); fputs(d, freopen(${written}, "a", stdout)); }`;
    const [{ output }] = await runProgram(await openProgram(CPP, 'a.cpp', code), [['x']]);
    expect(output).toBe('xxxx');
    return output;
  });
});

test('a function is refused files, and is told which when that stops it', async () => {
  const code = `${includes('cstdio cstdlib fstream')}std::ifstream in("in.txt"); std::ofstream out("out.txt");
    int ignores(int a) { out << a; FILE *f = fopen("log", "w"); return f || in.is_open() ? 0 : a; }
    int reads(int a) { in >> a; return a; }
    int crashes(int a) { return fprintf(fopen("trace.txt", "w"), "%d", a); }
    int leaves(int a) { if (!fopen("table.txt", "r")) exit(1); return a; }`;
  const { call } = await openProgram(CPP, 'a.cpp', code);
  expect(await call('ignores', [7])).toMatchObject([{ answer: 7 }]);
  expect(await call('reads', [7])).toMatchObject([{ cause: 'access', error: expect.stringContaining('file in.txt') }]);
  expect((await call('crashes', [7]))[0].error).toMatch(/null pointer.*file trace.txt.*no access/);
  expect((await call('leaves', [7]))[0].error).toMatch(/called exit.*file table.txt/);
});

test('a main that uses its command line is a program, even a void one', async () => {
  const open = (body) => openProgram(C, 'a.c', `#include <stdio.h>\nvoid main(int n, const char *v[]) { ${body}; }`);
  expect((await open('puts("demo")')).program.asWholeProgram()).toBeUndefined();
  expect(await runProgram(await open('printf("%d%s", n, v[1])'), [['', ['x']]])).toMatchObject([{ output: '2x' }]);
});

test('a void main may have a prototype', async () => {
  const code = '#include <stdio.h>\nvoid main();\nvoid main () { int n; scanf("%d", &n); printf("%d", 2 * n); }';
  expect(await runProgram(await openProgram(C, 'a.c', code), [['4\n']])).toMatchObject([{ output: '8' }]);
});

test('a program may open its file in a header, with all of the library', { tags: 'slow' }, async () => {
  const files = {
    'io.h': '#include <bits/stdc++.h>\nusing namespace std;\nwofstream wide;\nifstream data_in("lis.in");',
    'lis.cpp': `#include "io.h"
      int main() {
        int n, x; vector<int> tails;
        for (data_in >> n; n-- && data_in >> x;) {
          auto at = lower_bound(tails.begin(), tails.end(), x);
          if (at == tails.end()) tails.push_back(x); else *at = x;
        }
        wide << wstring();
        cout << tails.size();
      }`,
  };
  expect(await gradeFolder(files, { exercise: 'lis-length' })).toMatchObject([{ verdict: 'accepted' }]);
});
