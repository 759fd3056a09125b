import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scaffoldExercise } from '../grader/authoring/scaffold.ts';
import { generateCases, grade as gradeWithLibrary } from '../grader/index.ts';
import { folderWith, grade } from './support/cli.ts';

function scaffolded(file = 'exercise.ts', from = '', to = '') {
  const folder = join(folderWith(), 'mine');
  scaffoldExercise(folder);
  const text = readFileSync(join(folder, file), 'utf8');
  expect(text).toContain(from);
  writeFileSync(join(folder, file), text.replace(from, to));
  return folder;
}

test('a new exercise passes its check, and is not written twice', async () => {
  const cwd = folderWith();
  await grade(['exercise', 'new', 'My Problem'], { cwd });
  expect(await grade(['exercise', 'check'], { cwd: join(cwd, 'My Problem') })).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/(ok +my-problem: .*\n){5}/),
  });
  expect(await grade(['exercise', 'new', 'My Problem'], { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/already there/),
  });
});

test.each([
  ['exercise.ts', 'random.list(2000,', 'random.list(2001,', 1, /FAIL.*obey the constraints.*"large"/],
  ['exercise.ts', 'random.int(2, 10)', 'Math.ceil(Math.random() * 9)', 1, /FAIL.*two different sets/],
  ['reference.ts', 'a.slice(2)', 'a.slice(3)', 1, /FAIL.*and brute force/],
  [
    'reference.ts',
    'let withLast',
    'for (const _ of a) a.slice(); let withLast',
    1,
    /FAIL.*own bound: too-slow, time n\^2/,
  ],
  ['samples/wrong.ts', 'wrong-answer', 'accepted', 1, /FAIL.*verdict is wrong-answer, not accepted/],
  ['exercise.ts', "growth: 'n'", "growth: 'linear'", 2, /time.growth must be one of/],
  ['exercise.ts', 'export default', 'export default =', 2, /exercise.ts does not load/],
])('the check finds a fault in %s: %s made %s', async (file, from, to, code, message) => {
  const run = await grade(['exercise', 'check', scaffolded(file, from, to)]);
  expect([run.code, run.stdout + run.stderr]).toEqual([code, expect.stringMatching(message)]);
});

test('without its reference, an exercise grades from stored cases and shows the smallest that fails', async () => {
  const folder = scaffolded();
  const assignment = join(folder, '..', 'assignment.json');
  writeFileSync(assignment, JSON.stringify({ version: 1, cases: 'cases', exercises: [{ path: 'mine' }] }));
  await generateCases({ seed: 'a', assignment, out: join(folder, '..', 'cases') });
  rmSync(join(folder, 'reference.ts'));
  const { results } = await gradeWithLibrary(join(folder, 'samples/wrong.ts'), { assignment });
  expect(results).toMatchObject([
    { exercise: 'mine', verdict: 'wrong-answer', counterexample: { input: [[-1]], expected: '0', got: '-1' } },
  ]);
});
