import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { departure, samplesOf } from '../grader/authoring/samples.ts';
import { generateCases, grade as gradeWithLibrary, listExercises } from '../grader/index.ts';
import { languageOf } from '../grader/languages/index.ts';
import { allCases } from '../grader/model/cases/case-set.ts';
import { folderWith, grade, ROOT, sample } from './support/cli.ts';
import { gradeCode, LCS_BODY, lcsLength } from './support/code.ts';
import { needLanguage } from './support/needs.ts';

const setting = (entry) =>
  join(folderWith({ 'assignment.json': JSON.stringify({ version: 1, exercises: [entry] }) }), 'assignment.json');

test.for(samplesOf(join(ROOT, 'examples/course/lis-length'), 'lis-length'))(
  "the course's adapted exercise: $path",
  { tags: 'slow' },
  async ({ path, declared }, context) => {
    await needLanguage(context, languageOf(path));
    const assignment = join(ROOT, 'examples/course/assignment.json');
    const { results } = await gradeWithLibrary(path, { assignment, exercise: 'lis-length' });
    expect(departure(declared, results[0])).toBeUndefined();
  },
);

test('the statement and the starter follow the assignment', async () => {
  const entry = {
    id: 'matrix-chain-cost',
    functionName: 'cheapest',
    statement: 'Be cheap.',
    maxSize: 41,
    maxValue: 30,
  };
  const { stdout } = await grade(['show', entry.id, '--lang', 'java', '--assignment', setting(entry)]);
  expect(stdout).toMatch(
    /long cheapest\(.*Be cheap\..*1 to 40 matrices.*from 1 to 30\..*below 2³¹.*cheapest\(\[15, 6, 1, 3, 30\]\) → 630/s,
  );
});

test.each(listExercises().map(({ id }) => id))(
  '%s names the least size that will do, and its cases reach it',
  async (id) => {
    const refusal = await generateCases({ seed: 'a', assignment: setting({ id, maxSize: 10 }) }).catch(
      ({ message }) => message,
    );
    const least = Number(/could not be judged\. The least that would do is (\d+)\./.exec(refusal)[1]);
    await expect(generateCases({ seed: 'a', assignment: setting({ id, maxSize: least - 1 }) })).rejects.toThrow(
      /least/,
    );
    const { files } = await generateCases({ seed: 'a', assignment: setting({ id, maxSize: least }) });
    expect(Math.max(...allCases(files[id]).flatMap(({ input }) => input.map(({ length }) => length)))).toBe(least);
  },
);

test('under lower limits a small table passes, a smaller one fails, and growth is still judged', {
  tags: 'slow',
}, async () => {
  const assignment = setting({ id: 'lcs-length', maxSize: 100 });
  const verdictOf = async (code) => (await gradeCode(code, { assignment })).verdict;
  expect(await verdictOf(lcsLength('x = x.slice(0, 100); y = y.slice(0, 100);'))).toBe('accepted');
  expect(await verdictOf(lcsLength('y = y.slice(0, 99);'))).toBe('wrong-answer');
  expect(await verdictOf(lcsLength('for (const a of x) for (const b of y) for (const c of y);'))).toBe('too-slow');
});

test('under a lower maxValue, 32 bits are enough', { tags: 'slow' }, async () => {
  const narrow = sample('matrix-chain/samples/matrix-chain-cost/textbook.ts').replace(/dims\[k\]/, '(dims[k] & 127)');
  const results = await Promise.all(
    [127, 128].map((maxValue) =>
      gradeCode(narrow, { assignment: setting({ id: 'matrix-chain-cost', maxValue }) }, 'a.ts'),
    ),
  );
  expect(results.map(({ verdict }) => verdict)).toEqual(['accepted', 'wrong-answer']);
});

test.each([
  [{ id: 'lcs', maxValue: 9 }, /takes no numbers/],
  [{ path: join(ROOT, 'examples/course/knapsack'), maxSize: 200_000 }, /can only lower the limit of knapsack/],
  [{ id: 'lis', alphabet: 'ab' }, /takes no strings/],
  [{ id: 'lis', minValue: 5, maxValue: 5 }, /"minValue" must be less than "maxValue"/],
  [{ id: 'lis', elements: 'integers' }, /lis is none/],
  [{ id: 'lis', stdin: ['len(b)', 'a'] }, /In "stdin", "b" is not one of a/],
  [{ id: 'lcs', stdin: ['x'] }, /it leaves out y/],
  [{ id: 'lcs-length', examples: [{ input: ['ab', 'b'], answer: 2 }] }, /has the answer 2, but a right one is 1/],
  [{ id: 'lcs', alphabet: 'ab', examples: [{ input: ['ab', 'c'] }] }, /is outside the limits/],
  [{ id: 'lcs', functionName: 'my lcs' }, /functionName/],
])('%o is refused', async (entry, message) => {
  await expect(gradeCode('', { assignment: setting(entry) })).rejects.toThrow(message);
});

describe('a set format is binding', () => {
  const entry = { id: 'lcs', alphabet: 'a-z', minSize: 1, maxSize: 64, stdin: ['x y'], tests: 'counted' };
  const lcs = `function lcs(x, y) {
    const t = [...x, 0].map(() => Array(y.length + 1).fill(0));
    for (let i = x.length; i--; ) for (let j = y.length; j--; ) t[i][j] = x[i] === y[j] ? t[i + 1][j + 1] + 1 : Math.max(t[i + 1][j], t[i][j + 1]);
    let found = '';
    for (let i = 0, j = 0; t[i][j] > 0; ) x[i] === y[j] ? (found += x[i++], j++) : t[i + 1][j] > t[i][j + 1] ? i++ : j++;
    return found;
  }`;
  const reading = (main) => `${lcs}\nconst words = require('fs').readFileSync(0, 'utf8').split(/\\s+/);\n${main}`;

  test.each([
    ['a function alone', lcs, 'accepted'],
    [
      'a program that follows it',
      reading('for (let t = 0; t < words[0]; t++) console.log(lcs(words[2 * t + 1], words[2 * t + 2]));'),
      'accepted',
    ],
    ['a program that takes only the first test', reading('console.log(lcs(words[1], words[2]));'), 'wrong-answer'],
    [
      'a program that reads another layout',
      reading('console.log(lcs(words[2], words[4] ?? words[1]));'),
      'wrong-answer',
    ],
  ])('%s', async (_, code, verdict) => {
    expect((await gradeCode(code, { assignment: setting(entry) })).verdict).toBe(verdict);
  });
});

test('a stored set that goes beyond the limits is refused', async () => {
  const options = { assignment: setting({ id: 'lcs-length', maxSize: 100 }), cases: join(ROOT, 'cases') };
  await expect(gradeCode(lcsLength(), options)).rejects.toThrow(/beyond the assignment's limits.*grade cases generate/);
});

test.each([
  ['empty', lcsLength("while (x === '');")],
  ['examples', lcsLength("if (x.length === 6 && x[3] + x[4] + x[5] === 'Z' + 'P' + 'Q') return 0;")],
  ['large', lcsLength('if (x.length > 80 || y.length > 80) throw new Error();')],
  ['time', lcsLength('for (const a of x) for (const b of y) for (let i = 1; i < y.length; i *= 2);')],
  [
    'space',
    `function lcsLength(x, y) { const all = [...x].map(() => [...y]); ${LCS_BODY.replace('return', 'return all &&')} }`,
  ],
])('%s decides no verdict at weight 0', async (part, code) => {
  const [weighted, waived] = await Promise.all(
    [1, 0].map((weight) =>
      gradeCode(code, {
        assignment: setting({
          id: 'lcs-length',
          weights: { [part]: weight },
          bounds: part === 'space' ? { space: 'n' } : {},
        }),
      }),
    ),
  );
  expect(weighted.verdict).not.toBe('accepted');
  expect([waived.verdict, waived.score, waived.groups.find(({ name }) => name === part).status]).toEqual([
    'accepted',
    100,
    'failed',
  ]);
});
