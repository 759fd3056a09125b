// An instructor's folder and some submissions, shared by the tests of formats and bundles.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { folderWith, grade, sample } from '../support/cli.ts';

export const SEED = 'seed-that-nobody-may-see';
export const REFERENCE_MARK = 'only-in-the-reference';
export const SAMPLE_MARK = 'only-in-a-sample';

const EXERCISE = `import { checkNumber, defineExercise, repeat } from 'dp-grader';
import { MOST } from '../common/limits.ts';

export default defineExercise<[a: number[]]>({
  id: 'total',
  title: 'Total of a {{list}} <b>',
  functionName: 'total',
  parameters: [{ name: 'a', type: 'number[]' }],
  returns: 'number',
  statement: 'Return the sum of a.',
  constraints: { text: ['a holds integers.'], allow: (a) => a.length <= MOST },
  examples: [{ input: [[2, 7]], answer: 9 }],
  generators: {
    empty: () => [[[]]],
    small: (random) => repeat(20, () => [random.list(random.int(1, 6), -9, 9)]),
  },
  ladder: { sizes: [4, 8, 16, 32, 64, 128], families: { random: { make: (size, random) => [random.list(size, 1, 9)] } } },
  check: checkNumber,
  time: { growth: 'n' },
});
`;

const TOTAL = 'export function total(a) {\n  let sum = 0;\n  for (const value of a) sum += value;\n  return sum;\n}\n';

export const CUSTOM = { path: 'total', points: 60 };
export const BUILT_IN = { id: 'lis-length', points: 40 };

export const RIGHT = { 'lis.ts': sample('lis/samples/lis-length/textbook.ts'), 'total.js': TOTAL };
export const WRONG = {
  ...RIGHT,
  'total.js': `// Drops the signs.\n${TOTAL.replace('+= value', '+= Math.abs(value)')}`,
};

export const assignmentText = (...exercises: object[]) =>
  JSON.stringify({ version: 1, title: 'Homework 4', search: false, exercises });

export function courseWith(exercises: object[], files: Record<string, string> = {}) {
  return folderWith({
    'assignment.json': assignmentText(...exercises),
    'common/limits.ts': 'export const MOST = 200;\n',
    'total/exercise.ts': EXERCISE,
    'total/reference.ts': `// ${REFERENCE_MARK}\n${TOTAL}export const bruteForce = total;\n`,
    'total/samples/right.js': `// expect {"verdict":"accepted"}\n// ${SAMPLE_MARK}\n${TOTAL}`,
    ...files,
  });
}

export function prependTo(path: string, line: string) {
  writeFileSync(path, `${line}\n${readFileSync(path, 'utf8')}`);
}

/** Runs a command that must succeed. */
export async function succeed(cwd: string, ...args: string[]) {
  const run = await grade(args, { cwd });
  expect(run, run.stderr).toMatchObject({ code: 0 });
  return run.stdout;
}

export const makeHiddenSet = (course: string) =>
  succeed(course, 'cases', 'generate', '--hidden', '--seed', SEED, '--out', 'hidden');

export const readJson = (...path: string[]) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** The lines of a log that GitHub's runner would take as commands. */
export const commandsIn = (log: string) =>
  log.split(/\r\n|\r|\n/).filter((line) => line.trimStart().startsWith('::') || line.includes('##['));
