import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadExerciseFolder } from '../grader/catalog/exercise-folder.ts';
import { LANGUAGES, languageOf } from '../grader/languages/index.ts';
import { parseBound, spellBySize } from '../grader/model/exercise/sizes.ts';
import { shrink } from '../grader/run/shrink.ts';
import { folderWith, ROOT } from './support/cli.ts';
import { gradeCode } from './support/code.ts';
import { needLanguage } from './support/needs.ts';

const COURSE = join(ROOT, 'examples/course');
const ASSIGNMENT = { 'assignment.json': JSON.stringify({ version: 1, exercises: [{ path: 'mine' }] }) };

describe('every type goes in and comes out', { tags: 'slow' }, () => {
  const folder = folderWith({
    ...ASSIGNMENT,
    'mine/reference.ts': `export const pick = (words, grid, isLast) => grid.map((row) => words[row.at(isLast ? -1 : 0) % words.length]);
      export const optimum = (words, grid) => grid.length;`,
    'mine/exercise.ts': `import { defineExercise, repeat, RIGHT, wrong } from 'dp-grader';
      const input = (random, n, width = 3) =>
        [repeat(3, () => random.string(2, 'abc')), repeat(n, () => random.list(width, 0, 9)), random.int(0, 1) === 1];
      export default defineExercise({
        id: 'pick', title: 'Pick', functionName: 'pick', statement: 'Pick a word for each row.', returns: 'string[]',
        parameters: [{ name: 'words', type: 'string[]' }, { name: 'grid', type: 'number[][]' }, { name: 'isLast', type: 'boolean' }],
        constraints: { text: ['None is empty.'], allow: (words, grid) =>
          /^( [a-z]{1,5}){1,9}$/.test(' ' + words.join(' ')) && grid.length > 0 && grid.length < 300 && grid.every((row) => row.length > 0 && row.every((cell) => cell >= 0 && cell < 100)) },
        examples: [{ input: [['ab', 'cd'], [[0, 1], [1, 2]], true], answer: ['cd', 'ab'] }],
        generators: { small: (random) => repeat(60, () => input(random, random.int(1, 4), random.int(1, 3))) },
        ladder: { sizes: [4, 8, 16, 32, 64, 128], families: { random: { make: (size, random) => input(random, size) } } },
        check: (answer, _, [words, grid, isLast]) =>
          String(answer) === String(grid.map((row) => words[row.at(isLast ? -1 : 0) % words.length])) ? RIGHT : wrong(),
        time: 'n^2',
      });`,
  });
  const assignment = join(folder, 'assignment.json');
  const [{ exercise }] = loadExerciseFolder(join(folder, 'mine')).exercises;
  const BODIES = {
    js: [
      'return grid.map((row) => words[row[LAST ? row.length - 1 : 0] % words.length]);',
      'pick(["a", "b"], [[0, 1]], true)',
    ],
    python: ['return [words[row[-1 if LAST else 0] % len(words)] for row in grid]', 'pick(["a", "b"], [[0, 1]], True)'],
    java: [
      `String[] all = new String[grid.length];
       for (int i = 0; i < all.length; i++) all[i] = words[grid[i][LAST ? grid[i].length - 1 : 0] % words.length];
       return all;`,
      'Pick.pick(new String[] {"a", "b"}, new int[][] {new int[] {0, 1}}, true)',
    ],
    c: [
      `char **all = malloc(grid_rows * sizeof *all);
       for (int i = 0; i < grid_rows; i++) all[i] = words[grid[i][LAST ? grid_columns - 1 : 0] % words_length];
       return all;`,
      'int grid0[] = {0, 1}; int *grid[] = {grid0};',
    ],
    cpp: [
      `std::vector<std::string> all;
       for (auto &row : grid) all.push_back(words[(LAST ? row.back() : row[0]) % words.size()]);
       return all;`,
      'grid = {{0, 1}};',
    ],
  };

  test.for(Object.keys(BODIES))('from the starter in %s', async (dialect, context) => {
    const { name, text } = LANGUAGES.find(({ starters }) => dialect in starters).starters[dialect](exercise);
    await needLanguage(context, languageOf(name));
    const [body, call] = BODIES[dialect];
    const filled = (last) => text.replace(/\w.*not started.*/, body.replace('LAST', last));
    const right = await gradeCode(
      filled(dialect === 'python' ? 'is_last' : 'isLast'),
      { assignment, signature: 'strict' },
      name,
    );
    expect(right.verdict, right.message).toBe('accepted');
    const { counterexample, message } = await gradeCode(filled('0 > 1'), { assignment }, name);
    expect(counterexample, message).toBeDefined();
    expect(counterexample.input.flat(2)).toHaveLength(5);
    expect(counterexample.call.replace('"b", "a"', '"a", "b"').replace('1, 0', '0, 1')).toContain(call);
  });
});

test('a grid, a list of words and lists of one length shrink', async () => {
  const grid = Array.from({ length: 9 }, (_, i) => Array.from({ length: 9 }, (_, j) => (i === 4 && j === 6 ? 70 : 3)));
  expect(await shrink([grid], async ([rows]) => rows.flat().some((cell) => cell > 50))).toEqual([[[51]]]);
  expect(await shrink([['xyz', 'zqqy', 'w']], async ([words]) => words.some((word) => /(.)\1/.test(word)))).toEqual([
    ['aa'],
  ]);
  const lists = [grid.flat(), grid.flat()];
  expect(await shrink(lists, async ([a, b]) => a.length === b.length && b.includes(70))).toEqual([[0], [70]]);
});

test('the search reaches the largest grid', { tags: 'slow' }, async () => {
  const narrow = readFileSync(join(COURSE, 'least-path/samples/in-place.js'), 'utf8').replace(
    'return',
    'if (grid.flat().every((sum) => sum % 99 === 0) && grid.length > 199 && grid[0].length > 199) return 0; return',
  );
  const result = await gradeCode(narrow, { assignment: join(COURSE, 'assignment.json'), exercise: 'least-path' });
  expect(result.message).toMatch(/^On a grid of 200 rows and 200 columns you return 0/);
});

describe('bounds in two sizes', () => {
  const knapsack = (prelude) =>
    readFileSync(join(COURSE, 'knapsack/samples/one-row.ts'), 'utf8').replace('  const best', `${prelude} const best`);
  const options = { assignment: join(COURSE, 'assignment.json'), exercise: 'knapsack' };

  test.each([
    ['weights.toSorted();', 'accepted', 'Θ(nW)'],
    ['for (const a of weights) for (const b of weights) for (let w = 0; w < capacity; w++);', 'too-slow', 'Θ(n²W)'],
    [
      'for (let v = 0; v < 9 * capacity; v++) for (let w = 0; w < capacity; w++);',
      'too-slow',
      'Θ(n) in n, Θ(W²) in W, Θ(n²) in all together',
    ],
  ])('%s is %s', { tags: 'slow' }, async (prelude, verdict, label) => {
    expect(await gradeCode(knapsack(prelude), options, 'a.ts')).toMatchObject({
      verdict,
      time: { label, bound: { label: 'O(nW)' } },
    });
  });

  function changedKnapsack(change) {
    const folder = folderWith(ASSIGNMENT);
    cpSync(join(COURSE, 'knapsack'), join(folder, 'mine'), { recursive: true });
    const path = join(folder, 'mine/exercise.ts');
    writeFileSync(path, change(readFileSync(path, 'utf8')));
    return { assignment: join(folder, 'assignment.json') };
  }

  test('space is held to its bound in each size', async () => {
    const result = await gradeCode(
      knapsack(''),
      changedKnapsack((text) => text.replace("time: 'n * W',", "$& space: 'n + W',")),
      'a.ts',
    );
    expect(result.message).toMatch(/memory grows as Θ\(nW\), and O\(n \+ W\) is asked for/);
  });

  test('a notation in two letters gets a family on which both grow, and a budget that follows a number', {
    tags: 'slow',
  }, async () => {
    const notated = changedKnapsack((text) =>
      text
        .replace(/ {2}sizes: \{.*/, '')
        .replace("time: 'n * W'", "time: { growth: 'n^2' }, notation: { 'n^2': 'nW' }")
        .replace('isWithin(0)(capacity)', 'capacity >= 0')
        .replace('large: (random) => [', '$& items(random, 4, 200_000),')
        .replace(
          /families: .*/,
          'families: { n: { make: (n, r) => items(r, n, 50, 8) }, W: { make: (W, r) => items(r, 9, W) } },',
        ),
    );
    const costly = knapsack('for (const a of weights) for (let w = 0; w < 50 * capacity; w++);');
    expect((await gradeCode(costly, notated, 'a.ts')).message).toMatch(/^Right.*Θ\(nW\)/);
    const slow = knapsack('for (const a of weights) for (let v = 0; v < capacity; v++) for (let w = 0; w < v; w++);');
    expect((await gradeCode(slow, notated, 'a.ts')).time).toMatchObject({
      ok: false,
      growth: 'n^3',
      family: 'all sizes grow',
    });
  });

  test('a bound is read, and a class spelt', () => {
    const read = (text) => parseBound(text, ['n', 'W', 'rows']);
    expect(['n*W', 'n^2 log(W)', 'rows * n + W', '1'].map(read).map(({ growth, label }) => [growth, label])).toEqual([
      ['n^2', 'nW'],
      ['n^2 log n', 'n² log W'],
      ['n^2', 'rows · n + W'],
      ['1', '1'],
    ]);
    expect(['n * k', '2^n', 'n^5', ''].map(read)).toEqual(Array(4).fill(undefined));
    expect(spellBySize('n', { m: 'n', n: 'n' })).toBe('Θ(m + n)');
  });
});
