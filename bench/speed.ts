// Whole commands beside what a course would use instead, and the solvers beside theirs.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { lcs_seq_similarity as rapidfuzz } from '@3leaps/string-metrics-wasm';
import { listExercises } from '../grader/index.ts';
import { DIST_FOLDER, PACKAGE_ROOT } from '../grader/installation.ts';
import { NODE } from '../grader/languages/javascript/engine.ts';
import { MeteredSource } from '../grader/languages/javascript/meter/metered-source.ts';
import { parseModule } from '../grader/languages/javascript/meter/parse.ts';
import { randomStream } from '../grader/model/cases/random.ts';
import { DEFAULT_LIMITS } from '../grader/model/limits.ts';
import { Runner } from '../grader/sandbox/runner.ts';
import { SandboxPool } from '../grader/sandbox/sandbox-pool.ts';
import { lcsLength, lisFast } from '../reference/index.ts';
import { samplePath } from './samples.ts';
import {
  eachAtOnce,
  GRADE,
  inFolder,
  inTurns,
  median,
  milliseconds,
  ms,
  printTable,
  ratioRow,
  runNode,
  VITEST,
} from './timing.ts';

const ROUNDS = 7;
const EDITING_MILLISECONDS = 1000;
const CLASS_SIZE = 200;
/** Throughput is steady, so a part of the class is enough to measure vitest's. */
const VITEST_SHARE = 40;

const random = randomStream('bench');
const textbook = (id: string): string => readFileSync(samplePath(id, 'textbook.ts'), 'utf8');
const ONE_ASSERTION = `import { expect, test } from ${JSON.stringify(join(PACKAGE_ROOT, 'node_modules/vitest/dist/index.js'))};
import { lcsLength } from './lcs.ts';
test('an example', () => expect(lcsLength('ABCB', 'BDCAB')).toBe(3));`;

async function commandRows(): Promise<string[][]> {
  const others = listExercises().filter(({ id }) => id !== 'lcs-length');
  const files = {
    'lcs.ts': textbook('lcs-length'),
    'lcs.test.ts': ONE_ASSERTION,
    'endless.ts':
      'export function lcsLength(x: string, y: string): number {\n  let i = 0;\n  while (i < x.length) if (x[i] === y[i]) i++;\n  return i;\n}',
    'recursion.js': readFileSync(samplePath('lcs-length', 'plain-recursion.js'), 'utf8'),
    ...Object.fromEntries(others.map(({ id }) => [`others/${id}.ts`, textbook(id)])),
  };
  return inFolder(files, async (folder) => {
    const grade = (file: string, id: string, code: number) => () =>
      runNode([GRADE, file, '--exercise', id], folder, [code]);
    const graded: [name: string, job: () => unknown, most: number][] = [
      ['lcs-length, textbook', grade('lcs.ts', 'lcs-length', 0), 0.75],
      ['lcs-length, endless loop', grade('endless.ts', 'lcs-length', 1), 1],
      ['lcs-length, plain recursion', grade('recursion.js', 'lcs-length', 1), 1],
      ...others.map(({ id }): (typeof graded)[number] => [`${id}, textbook`, grade(`others/${id}.ts`, id, 0), 1.5]),
    ];
    const [vitest, ...times] = await inTurns(
      [() => runNode([VITEST, 'run'], folder), ...graded.map(([, job]) => job)],
      ROUNDS,
    );
    const [bare, help, list] = await inTurns(
      [
        ['-e', '0'],
        [GRADE, '--help'],
        [GRADE, 'list'],
      ].map((args) => () => runNode(args, folder)),
      3 * ROUNDS,
    );
    return [
      ...graded.map(([name, , most], i) => ratioRow(name, times[i], 'vitest run', vitest, most)),
      ratioRow('grade --help', help, 'node -e 0', bare, 1.5),
      ratioRow('grade list', list, 'node -e 0', bare, 1.5),
    ];
  });
}

async function batchRow(): Promise<string[]> {
  const students = Array.from({ length: CLASS_SIZE }, (_, i) => `class/student-${i}`);
  const files = Object.fromEntries([
    ['assignment.json', JSON.stringify({ version: 1, exercises: [{ id: 'lcs-length' }] })],
    ...students.map((student, i) => [`${student}/lcs.ts`, `${textbook('lcs-length')}\nconst student = ${i};\n`]),
    ...students.slice(0, VITEST_SHARE).flatMap((student) => [
      [`unit/${student}/lcs.ts`, textbook('lcs-length')],
      [`unit/${student}/lcs.test.ts`, ONE_ASSERTION],
    ]),
  ]);
  return inFolder(files, async (folder) => {
    const ours = await milliseconds(() =>
      runNode([GRADE, 'batch', 'class', '--assignment', 'assignment.json', '--out', 'results'], folder),
    );
    const theirs = await milliseconds(() =>
      eachAtOnce(students.slice(0, VITEST_SHARE), 2, (student) =>
        runNode([VITEST, 'run'], join(folder, 'unit', student)),
      ),
    );
    return ratioRow(
      `grade batch of ${CLASS_SIZE}, per submission`,
      ours / CLASS_SIZE,
      'vitest, two at a time',
      theirs / VITEST_SHARE,
      0.25,
    );
  });
}

/** From a save to the end of the report, beside the same for the start of the command. */
function watchRow(): Promise<string[]> {
  return inFolder({ 'lcs.ts': textbook('lcs-length') }, async (folder) => {
    const [firsts, agains]: number[][] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      const args = [GRADE, 'lcs.ts', '--exercise', 'lcs-length', '--watch'];
      const child = spawn(process.execPath, args, { cwd: folder, stdio: ['ignore', 'ignore', 'pipe'] });
      firsts.push(await milliseconds(() => once(child.stderr, 'data')));
      await setTimeout(EDITING_MILLISECONDS);
      appendFileSync(join(folder, 'lcs.ts'), '\n');
      agains.push(await milliseconds(() => once(child.stderr, 'data')));
      child.kill();
      await once(child, 'close');
    }
    return ratioRow('a grade again in --watch', median(agains), 'the first', median(firsts), 0.6);
  });
}

async function meterRow(): Promise<string[]> {
  const text = textbook('lcs-length');
  const parsed = await parseModule('lcs.ts', text);
  const plain = new Function('exports', `${parsed.code}; return lcsLength`)({});
  const input = [random.string(1500, 'ACGT'), random.string(1500, 'ACGT')];
  const runner = new Runner(new SandboxPool(), 'auto', DEFAULT_LIMITS);
  await runner.load(NODE, new MeteredSource([{ file: 'lcs.ts', text, parsed, imports: {} }]).program());
  const metered = async (): Promise<void> => {
    const [{ answer }] = await runner.call({ entry: 'lcsLength', inputs: [input], budgets: [1e9], answerSize: 1 });
    if (answer !== lcsLength(input[0], input[1])) throw new Error('the metered LCS is wrong');
  };
  const [ours, theirs] = await inTurns([metered, () => plain(...input)], 3 * ROUNDS);
  await runner.close();
  return ratioRow('metered LCS, 1,500 by 1,500', ours, 'plain', theirs, 2);
}

async function referenceRow(): Promise<string[]> {
  const [x, y] = [random.string(10_000, 'ACGT'), random.string(10_000, 'ACGT')];
  if (rapidfuzz(x, y) !== lcsLength(x, y)) throw new Error('the two LCS lengths differ');
  const [ours, theirs] = await inTurns([() => lcsLength(x, y), () => rapidfuzz(x, y)], 3 * ROUNDS);
  return ratioRow('reference LCS length, 10,000 by 10,000', ours, 'rapidfuzz', theirs, 4);
}

async function printCapacity(): Promise<void> {
  const values = random.list(500_000, -1e9, 1e9);
  console.log(`\nlisFast on 500,000 values: ${ms(await milliseconds(() => lisFast(values)))}`);
  const program = `import { lcsLinearSpace } from ${JSON.stringify(pathToFileURL(join(DIST_FOLDER, 'reference.mjs')))};
    lcsLinearSpace(${JSON.stringify(random.string(20_000, 'ACGT'))}, ${JSON.stringify(random.string(20_000, 'ACGT'))});
    console.log(process.resourceUsage().maxRSS);`;
  const kilobytes = await inFolder({ 'long.mjs': program }, (folder) => runNode(['long.mjs'], folder));
  console.log(
    `lcsLinearSpace on 20,000 by 20,000: ${(Number(kilobytes) / 1024).toFixed(0)} MB for the whole process (≤ 100)`,
  );
}

export async function benchSpeed(): Promise<void> {
  const rows = [...(await commandRows()), await watchRow(), await meterRow(), await referenceRow(), await batchRow()];
  printTable('Speed: medians, measured in turns', [['work', 'time', 'beside', 'ratio', 'target', ''], ...rows]);
  await printCapacity();
}
