import { expect, test } from 'vitest';
import { JAVASCRIPT } from '../../../grader/languages/javascript/index.ts';
import { MAIN } from '../../../grader/languages/language.ts';
import { openProgram } from '../../support/programs.ts';
import { runProgram } from '../contract/programs.ts';

const IMPORTS = `const fs = require('fs'), path = require('path'), readline = require('readline');\n`;
const LINES = 'const lines = readline.createInterface({ input: process.stdin });';
const open = (code) => openProgram(JAVASCRIPT, 'a.js', code);
const run = async (code, ...inputs) => runProgram(await open(code), inputs);

test.each([
  ['argv', `${IMPORTS}console.log(fs.readFileSync(process.argv.splice(2)[0]).toString().trim())`, 'file'],
  ['descriptor 0', `${IMPORTS}fs.writeSync(1, fs.readFileSync(0, 'utf8'))`, 'typed'],
  ['/dev/stdin', `${IMPORTS}fs.appendFileSync('out', fs.readFileSync('/dev/stdin', 'utf8'))`, 'typed'],
  [
    'callbacks',
    `${IMPORTS}fs.readFile('in', 'utf8', (_, text) => fs.writeFile('out', text.trim(), () => console.log()))`,
    'file',
  ],
  [
    'streams',
    `${IMPORTS}const out = fs.createWriteStream(process.env.OUTPUT_PATH).on('finish', () => console.log());
    readline.createInterface({ input: fs.createReadStream('in') }).once('line', (line) => out.end(line))`,
    'file',
  ],
  [
    'promises in a module',
    `import { readFile, writeFile } from 'node:fs/promises';
    import { fileURLToPath } from 'node:url';
    if (process.argv[1] === fileURLToPath(import.meta.url)) await writeFile('out', await readFile('in', 'utf8'))`,
    'file',
  ],
  [
    'one file by two names',
    `${IMPORTS}fs.readFileSync(path.join(__dirname, 'data', '..', 'in'));
    fs.writeFileSync('out', fs.readFileSync('./in', 'utf8').split(require('os').EOL)[0] + '\\n')`,
    'file',
  ],
  [
    'the environment, standard error and an exit code',
    `process.stdout.setEncoding('utf8').on('error', () => {});
    process.env.SEEN ??= prompt();
    console.log(process.env.SEEN);
    console.error('done');
    fs = require('fs').writeFileSync('/dev/stderr', 'done');
    try { process.exit(3) } finally { console.log('late') }`,
    'typed',
  ],
  [
    'a question after a wait',
    `${IMPORTS}${LINES} let answer;
    lines.on('close', () => console.log(answer));
    setTimeout(() => lines.question('?', (line) => { answer = line }), 500)`,
    'typed',
  ],
])('a program may use %s', async (_name, code, source) => {
  const inputs = [1, 2].map((turn) => [`typed${turn}\n`, ['in'], [`file${turn}\n`, 'other\n']]);
  const outcomes = await run(code, ...inputs);
  expect(outcomes.map(({ error, output, hasReadPastEnd }) => error ?? hasReadPastEnd ?? output)).toEqual([
    `${source}1\n`,
    `${source}2\n`,
  ]);
  expect(outcomes[1].steps).toBe(outcomes[0].steps);
});

test.each([
  ['console.log(prompt())', 'ab\ncd e\n', 'ab\n', 3, undefined],
  ['prompt(); console.log(prompt())', 'ab\ncd', 'cd\n', undefined, undefined],
  [`${LINES} lines.question('?', console.log)`, 'a\nbc\n', 'a\n', 2, undefined],
  [`${LINES} lines.on('line', (line) => { console.log(line); lines.close() })`, 'a\nbc\n', 'a\n', 2, undefined],
  ['console.log(fs.readFileSync(0).length)', '', '0\n', undefined, undefined],
  [`process.stdin.on('data', console.log)`, 'a\n', 'a\n\n', undefined, undefined],
  [`${LINES} lines.on('line', console.log)`, 'a\n', 'a\n', undefined, true],
  [`${LINES} for (;;) console.log(await lines.question('?'))`, 'a\n', 'a\n', undefined, true],
  [`for (;;) try { prompt().trim() } catch { console.log('bad') }`, '', 'bad\n', undefined, true],
  [`for (;;) try { fs.readFileSync(0) } finally { console.log('x'); continue }`, '', 'x\nx\n', undefined, true],
])('tells what is left after %s', async (code, text, output, unread, hasReadPastEnd) => {
  const [one] = await run(IMPORTS + code, [text]);
  expect([one.end, one.output, one.unread, one.hasReadPastEnd]).toEqual(['returned', output, unread, hasReadPastEnd]);
});

test('a demo that retries its input is stopped at once as the file loads', async () => {
  const { program } = await open('for (;;) try { prompt() } catch {}\nconst echo = (a) => a;');
  expect(program.skipped).toMatchObject([{ location: { line: 1 }, what: expect.stringMatching(/standard input/) }]);
  expect(program.loadSteps).toBeLessThan(100);
});

test('a file is no part of the space that a program takes', async () => {
  const code = `${IMPORTS}readline.createInterface({ input: fs.createReadStream('in') }).on('line', () => {})`;
  const whole = (await open(code)).program.asWholeProgram();
  const inputs = [1, 1000].map((count) => ['', [], [`${'a'.repeat(499)}\n`.repeat(count)]]);
  const measure = await runProgram({ program: whole }, inputs);
  await whole.load('depth');
  const [, { bytes }] = await whole.call({ entry: MAIN.name, inputs, budgets: [1e6, 1e6], answerSize: 9, measure });
  expect(bytes).toBeLessThan(50_000);
});

test('a long line costs no more steps than a short one', async () => {
  const [short, long] = await run('prompt()', ['a\nb\n'], [`${'a'.repeat(50_000)}\n`.repeat(2)]);
  expect([long.steps, long.unread]).toEqual([short.steps, 50_000]);
});

test.each(['console.log(process.argv[2])', `require('fs').createReadStream('in')`])(
  'this may be a whole program: %s',
  async (code) => {
    expect((await open(code)).program.asWholeProgram()).toBeDefined();
  },
);

test('a function is refused a file by name, but its file may work out the path', async () => {
  const { program, call } = await open(
    `${IMPORTS}const file = path.join(__dirname, 'in.txt');\nconst run = (a) => fs.readFileSync(file);`,
  );
  expect(program.skipped).toEqual([]);
  expect(await call('run', [0])).toMatchObject([{ cause: 'access', error: expect.stringContaining('"/in.txt"') }]);
});
