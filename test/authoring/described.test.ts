import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { packSetup, unpackSetup } from '../../grader/batch/setup.ts';
import { exerciseFrom } from '../../grader/catalog/described/exercise.ts';
import { loadExerciseFolder } from '../../grader/catalog/exercise-folder.ts';
import { readAssignment } from '../../grader/catalog/read-assignment.ts';
import { LANGUAGES, languageOf } from '../../grader/languages/index.ts';
import { randomStream } from '../../grader/model/cases/random.ts';
import { selectCaseSets } from '../../grader/model/cases/select.ts';
import { folderWith, grade, ROOT, start } from '../support/cli.ts';
import { needLanguage } from '../support/needs.ts';

const MODEL = 'function total(a) { let sum = 0; for (const value of a) sum += value; return sum; }';
const A = { name: 'a', type: 'number[]', maxSize: 100, minValue: -999, maxValue: 999 };
const TOTAL = {
  version: 1,
  id: 'total',
  title: 'Total',
  functionName: 'total',
  statement: 'Add them up.',
  parameters: [A],
  returns: 'number',
  stdin: ['len(a)', 'a'],
};

function course(fields = {}, files = {}) {
  const all = {
    'assignment.json': '{ "version": 2, "exercises": [{ "path": "total" }] }',
    'total/exercise.json': JSON.stringify({ ...TOTAL, ...fields }),
    'total/solution.js': MODEL,
    'total/data/sample/1.in': '2\n3 4\n',
    'total/data/sample/1.ans': '7\n',
    ...files,
  };
  return folderWith(Object.fromEntries(Object.entries(all).filter(([, text]) => text !== undefined)));
}

const load = (fields, files) => loadExerciseFolder(join(course(fields, files), 'total')).exercises[0];
const check = (fields, files) => grade(['exercise', 'check', 'total'], { cwd: course(fields, files) });
const SECRET = { 'total/data/secret/big/1.in': '3\r\n321 654 987\r\n', 'total/data/secret/big/1.out': '1962' };
/** It is wrong on the secret test alone, and the search cannot see that from its constants. */
const SLY = MODEL.replace(
  'return sum',
  "return a.join('').split('').reverse().join('') === '7894' + '56123' ? 0 : sum",
);

describe('exercise.json', () => {
  test.each([
    [{ parameters: [{ ...A, maxSize: undefined }] }, /the parameter a needs a "maxSize"/],
    [{ parameters: [{ ...A, alphabet: 'ab' }] }, /a is a number\[\], which has no "alphabet"/],
    [{ parameters: [{ ...A, sameSizeAs: 'b' }] }, /"sameSizeAs": "b", which is no parameter/],
    [{ parameters: [{ ...A, maxsize: 3 }] }, /unknown field "maxsize"\. Did you mean/],
    [{ parameters: [{ ...A, minValue: 4 }] }, /1\.in: the input \[3, 4\] is outside the limits: a holds 1 to 100/],
    [{ time: 'b * b' }, /"time" must be a sum of products of a/],
    [{ check: 'bracketting' }, /Did you mean "?bracketing/],
    [{ check: 'bracketing' }, /"returns" must be string/],
    [{ stdin: ['len(a) + 2', 'a'] }, /1\.in does not follow "stdin": line 1 is followed by "3"/],
    [{ stdin: undefined }, /1\.in cannot be read without "stdin"/],
    [{ statement: undefined }, /needs a "statement", or a statement\.md/],
  ])('%j is refused', (fields, message) => {
    expect(() => load(fields)).toThrow(message);
  });

  test.each([
    [{ 'total/data/sample/1.ans': undefined }, /1\.in has no data\/sample\/1\.ans/],
    [{ 'total/data/sample/1.ans': 'seven' }, /1\.ans holds no answer in a usual form/],
    [{ 'total/solution.py': '' }, /both solution\.js and solution\.py/],
    [{ 'total/solution.js': undefined }, /needs a model beside it/],
  ])('%j is refused', (files, message) => {
    expect(() => load({}, files)).toThrow(message);
  });

  test.each([
    [MODEL, 'a'],
    [MODEL.replace('let sum', 'for (const x of a) for (const y of a) Math.max(x, y); let sum'), 'a²'],
  ])('the bound is read off the model', (model, label) => {
    expect(load({}, { 'total/solution.js': model }).exercise.time.label).toBe(label);
  });

  test('every input that is made from any types and limits obeys them', () => {
    const random = randomStream('limits');
    const anyParameter = (name) => {
      const type = random.pick(['number', 'boolean', 'string', 'number[]', 'number[]', 'number[][]', 'string[]']);
      const minValue = random.pick([-(2 ** 31), -5, 0, 1]);
      const sizes = { minSize: random.int(0, 3), maxSize: random.pick([3, 20, 70]) };
      const values = { minValue, maxValue: random.pick([minValue + 70, 2 ** 31 - 1]) };
      const kind = random.pick([{}, { sorted: true }, { distinct: true }, { permutation: true }]);
      const own = {
        number: values,
        boolean: {},
        'number[]': { ...sizes, ...values, ...kind },
        'number[][]': { ...sizes, ...values },
      };
      return { name, type, ...(own[type] ?? { ...sizes, alphabet: random.pick(['01', 'a-z']) }) };
    };
    for (let i = 0; i < 25; i++) {
      const parameters = ['a', 'b'].slice(random.int(0, 1)).map(anyParameter);
      const { generators, ladder, constraints } = exerciseFrom({ ...TOTAL, stdin: undefined, time: 'n^2', parameters });
      const why = JSON.stringify(parameters);
      for (const make of Object.values(generators)) expect(make(random).length, why).toBeGreaterThan(0);
      const rungs = Object.values(ladder.families).flatMap(({ make }) =>
        ladder.sizes.map((size) => make(size, random)),
      );
      expect(
        rungs.filter((input) => !constraints.allow(...input)),
        why,
      ).toEqual([]);
    }
  });
});

describe('exercise check', () => {
  test('names a contradicted answer and an input outside the limits', async () => {
    const files = { 'total/data/secret/1.in': '1\n5\n', 'total/data/secret/1.ans': '6\n' };
    const { stdout, code } = await check(
      {},
      { ...files, 'total/data/secret/2.in': '1\n5000', 'total/data/secret/2.ans': '5000' },
    );
    expect(stdout).toMatch(
      /FAIL.*secret\/1\.ans has 6 for \[5\], but the model solution\.js gives 5\.\nFAIL.*secret\/2\.in: the input \[5000\] is outside/,
    );
    expect(code).toBe(1);
  });

  test('warns of answers that are nearly all the same', { tags: 'slow' }, async () => {
    const model = 'const total = (a) => (a.join() === "3,4" ? 7 : a.filter((value) => value === 777).length);';
    expect((await check({}, { 'total/solution.js': model })).stdout).toMatch(
      /warn +total: the answers are nearly all the same: .* give 0\./,
    );
  });

  test('serves an adapted built-in exercise', { tags: 'slow' }, async () => {
    const cwd = folderWith({
      'assignment.json': '{"version":2,"exercises":[{"id":"lis-length","minSize":3,"minValue":0,"maxValue":1,}]}',
    });
    const { stdout, code } = await grade(['exercise', 'check'], { cwd });
    expect([stdout, code]).toEqual([expect.stringMatching(/lis-length: inputs obey the constraints.*is sound/s), 0]);
  });

  test.for(['lcs3', 'lis-positions', 'chains'])('passes examples/own/%s', { tags: 'slow' }, async (name, context) => {
    for (const language of LANGUAGES) await needLanguage(context, language);
    const { stdout, code } = await grade(['exercise', 'check', join(ROOT, 'examples/own', name), '--mutants', '0']);
    expect([stdout, code]).toEqual([expect.stringMatching(/samples\/\S+ is wrong-answer/), 0]);
  });

  test.for(['python', 'js', 'ts', 'java', 'c', 'cpp'])(
    'passes what `exercise new --lang %s` writes',
    { tags: 'slow' },
    async (lang, context) => {
      const cwd = folderWith();
      const { stdout } = await grade(['exercise', 'new', 'mine', '--lang', lang], { cwd });
      await needLanguage(context, languageOf(/solution\.\w+/i.exec(stdout)[0]));
      expect((await grade(['exercise', 'check', 'mine'], { cwd })).stdout).toMatch(
        /mine: the model meets its own bound.*is sound\.\n$/s,
      );
    },
  );
});

describe('the model', () => {
  test.each([
    ['function total(a) {', /The model solution\.js cannot be run: solution\.js:1: /],
    [
      MODEL.replace('let sum', 'if (a.length > 50) a = null; let sum'),
      /the model solution\.js threw TypeError.*at solution\.js:1/,
    ],
    [MODEL.replace('let sum', 'while (a.length === 5); let sum'), /the model solution\.js does not finish/],
  ])('that fails gives a message, and no set: %s', async (model, message) => {
    const cwd = course({ time: 'a' }, { 'total/solution.js': model });
    const { stderr, code } = await grade(['cases', 'generate', '--seed', 'a', '--out', 'set'], { cwd });
    expect([stderr, code, existsSync(join(cwd, 'set'))]).toEqual([expect.stringMatching(message), 2, false]);
  });

  test('runs once, so its language is not needed for the same cases again', { tags: 'slow' }, async (context) => {
    await needLanguage(context, languageOf('a.py'));
    const cwd = course(
      {},
      { 'total/solution.js': undefined, 'total/solution.py': 'def total(a):\n    return sum(a)\n' },
    );
    const env = { GRADE_CACHE: folderWith() };
    const generate = (seed, more) =>
      grade(['cases', 'generate', '--seed', seed, '--out', seed], { cwd, env: { ...env, ...more } });
    const lacking = { GRADE_PYTHON: join(cwd, 'no-python') };
    const first = await generate('a');
    expect(await generate('a', lacking)).toEqual({ ...first, code: 0 });
    expect((await generate('b', lacking)).stderr).toMatch(/The model solution\.py cannot be run/);
  });

  test('cannot read the machine', { tags: 'slow' }, async () => {
    const model = `${MODEL.replace('let sum', `require('fs').readFileSync(${JSON.stringify(join(ROOT, 'LICENSE'))}); let sum`)}`;
    expect((await check({ time: 'a' }, { 'total/solution.js': model })).stdout).toMatch(/FAIL.*solution\.js/);
  });

  test('and the secret tests stay out of a handout, which grades without them', { tags: 'slow' }, async () => {
    const cwd = course({}, SECRET);
    await grade(['bundle', 'student', '--lang', 'js', '--out', 'handout'], { cwd });
    const handout = join(cwd, 'handout');
    expect(readdirSync(join(handout, '.grader/exercises/total'))).toEqual(['exercise.json']);
    expect(readFileSync(join(handout, '.grader/cases/total.json'), 'utf8')).not.toContain('321,654,987');
    expect(readFileSync(join(handout, 'total.js'), 'utf8')).toMatch(/Time O\(a\).*Read the length of a/s);
    writeFileSync(join(handout, 'total.js'), SLY);
    expect((await start(process.execPath, ['.grader/dist/grade.js'], { cwd: handout }).finished).stdout).toMatch(
      /total: accepted/,
    );
  });

  test('goes to another machine with the setup of a batch', async () => {
    const assignment = await readAssignment(join(course(), 'assignment.json'));
    const caseSets = await selectCaseSets(assignment.tasks, {}, assignment);
    const [task] = (await unpackSetup(packSetup({ assignment, caseSets, isolation: 'auto' }))).assignment.tasks;
    expect([task.reference.optimum([20, 22]), task.exercise.time.label]).toEqual([42, 'a']);
  });
});

test('secret tests count in a batch, run after run, and are never quoted', { tags: 'slow' }, async () => {
  const cwd = course({}, { ...SECRET, 'class/right/total.js': MODEL, 'class/sly/total.js': SLY });
  for (const _ of [1, 2]) expect((await grade(['batch', 'class', '--out', 'results'], { cwd })).code).toBe(0);
  expect(readFileSync(join(cwd, 'results/grades.csv'), 'utf8')).toMatch(/right,accepted,100.*sly,wrong-answer/s);
  const { stdout } = await grade(['class/sly', '--format', 'json'], { cwd });
  expect(stdout).toContain('wrong-answer');
  expect(stdout).not.toMatch(/\b654\b/);
});

test.for([
  ['check.js', 'const check = (a, answer, expected) => a[answer] === a[expected] || "not where a largest value is";'],
  ['check.py', 'def check(a, answer, expected):\n    return 0 <= answer < len(a) and a[answer] == a[expected]\n'],
  [
    'Check.java',
    'class Check { static boolean check(int[] a, int answer, int expected) { return answer >= 0 && answer < a.length && a[answer] == a[expected]; } }',
  ],
  [
    'check.c',
    'int check(int a[], int n, int answer, int expected) { return answer >= 0 && answer < n && a[answer] == a[expected]; }',
  ],
  [
    'check.cpp',
    '#include <vector>\nbool check(std::vector<int> a, int answer, int expected) { return answer >= 0 && answer < (int)a.size() && a[answer] == a[expected]; }',
  ],
])('%s accepts any right answer, and no other', { tags: 'slow' }, async ([name, text], context) => {
  await needLanguage(context, languageOf(name));
  const largest = (find) => `const total = (a) => a.${find}(Math.max(...a));`;
  const cwd = course(
    { check: name },
    {
      [`total/${name}`]: text,
      'total/solution.js': largest('indexOf'),
      'total/data/sample/1.ans': '1',
      'last/a.js': largest('lastIndexOf'),
      'wrong/a.js': 'const total = (a) => a.length - 1;',
    },
  );
  expect((await grade(['last'], { cwd })).stdout).toMatch(/total: accepted/);
  expect((await grade(['wrong'], { cwd })).stdout).toMatch(
    /total: wrong-answer.*which is not (where a largest|one that the checker)/s,
  );
});

describe('assignment new', () => {
  test('writes a file of version 2 that opens, and overwrites nothing', async () => {
    const cwd = folderWith();
    cpSync(join(course({ time: 'a' }), 'total'), join(cwd, 'total'), { recursive: true });
    expect((await grade(['assignment', 'new', 'lcs-lenght'], { cwd })).stderr).toMatch(/Did you mean.*lcs-length/);
    expect((await grade(['assignment', 'new', 'lis', 'total'], { cwd })).code).toBe(0);
    const { file, tasks } = await readAssignment(join(cwd, 'assignment.json'));
    expect([file.version, tasks.map(({ exercise }) => exercise.id)]).toEqual([2, ['lis', 'total']]);
    expect((await grade(['assignment', 'new'], { cwd })).stderr).toMatch(/already there, so nothing was written/);
  });

  const dated = (due) =>
    JSON.stringify({ version: 2, due, latePenalty: { percentPerDay: 10, most: 50 }, exercises: [{ id: 'lis' }] });

  test.each([
    ['01/02/2026', '1 February 2026 or 2 January 2026'],
    ['26-01-15 23:59', '26 January 2015 or 15 January 2026'],
    ['2026-01-15 23:59+01:99', 'is not a date'],
  ])('the date %s is refused', async (due, message) => {
    await expect(readAssignment(join(folderWith({ 'a.json': dated(due) }), 'a.json'))).rejects.toThrow(message);
  });

  test('the handout gives the date and the penalty', async () => {
    const cwd = folderWith({ 'assignment.json': dated('15 Jan 2026 11:59 pm') });
    await grade(['bundle', 'student', '--out', 'handout'], { cwd });
    expect(readFileSync(join(cwd, 'handout/README.md'), 'utf8')).toMatch(
      /Due 2026-01-15 23:59\. Late work loses 10% .* at most 50%\./,
    );
  });
});
