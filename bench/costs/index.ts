// Holds the prices of library calls to the truth: the steps that a family of calls is charged must grow as its time does.

import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PACKAGE_ROOT } from '../../grader/installation.ts';
import { languageOf } from '../../grader/languages/index.ts';
import type { Program } from '../../grader/languages/language.ts';
import { SourceFiles } from '../../grader/languages/source-files.ts';
import { DEFAULT_LIMITS } from '../../grader/model/limits.ts';
import { Runner } from '../../grader/sandbox/runner.ts';
import { SandboxPool } from '../../grader/sandbox/sandbox-pool.ts';
import { inFolder, printTable } from '../timing.ts';
import { plainTimer, type Timer } from './plain.ts';

/** Each function in these files makes one family of calls about n times, on a collection of n items. */
const PROBES = join(PACKAGE_ROOT, 'bench/costs/probes');
const FACTOR = 4;
const COUNTED_SIZE = 500;
/** The size grows until a call takes this long, or until its collection would leave the processor's caches. */
const MIN_MILLISECONDS = 20;
const MAX_TIMED_SIZE = 32_000;
/** Powers that differ by more than this belong to different classes. Caches and logarithms account for less. */
const MAX_DIFFERENCE = 0.5;

const powerBetween = (small: number, large: number): number => Math.log(large / small) / Math.log(FACTOR);

/** Gives the power of n that the steps grow as, or the name of the call that the meter says it cannot count. */
async function chargedPower(program: Program, entry: string): Promise<number | string> {
  await program.load();
  const inputs = [[COUNTED_SIZE], [FACTOR * COUNTED_SIZE]];
  const outcomes = await program.call({ entry, inputs, budgets: [1e10, 1e10], answerSize: 100, isLarge: true });
  const failed = outcomes.find(({ end }) => end !== 'returned');
  if (failed) throw new Error(`${entry} did not return: ${failed.error ?? failed.end}`);
  return outcomes[1].uncounted ?? powerBetween(outcomes[0].steps, outcomes[1].steps);
}

async function realPower(time: Timer, name: string): Promise<number> {
  let small = await time(name, COUNTED_SIZE);
  for (let size = FACTOR * COUNTED_SIZE; ; size *= FACTOR) {
    const large = await time(name, size);
    if (large >= MIN_MILLISECONDS || size >= MAX_TIMED_SIZE) return powerBetween(small, large);
    small = large;
  }
}

async function rowsFor(path: string, runner: Runner, only: RegExp): Promise<string[][]> {
  const sources = new SourceFiles([], [path]);
  const program = await languageOf(path)?.open(sources.fileAt(path, dirname(path)), sources, runner);
  if (!program) return [];
  const probes = program.functions.filter(({ name, parameters }) => parameters === 1 && only.test(`${path}:${name}`));
  return inFolder({}, async (folder) => {
    const time = await plainTimer({ path, program, folder });
    const rows: string[][] = [];
    for (const { name } of probes) {
      const [charged, real] = [await chargedPower(program, name), await realPower(time, name)];
      if (typeof charged === 'string') rows.push([name, '', real.toFixed(2), 'reported as not counted']);
      else
        rows.push([
          name,
          charged.toFixed(2),
          real.toFixed(2),
          Math.abs(charged - real) > MAX_DIFFERENCE ? 'DIFFERS' : '',
        ]);
    }
    return rows;
  });
}

/** `PROBES`, a pattern for `FILE:FUNCTION`, narrows the run. */
export async function benchCosts(): Promise<void> {
  const only = new RegExp(process.env.PROBES ?? '');
  const runner = new Runner(new SandboxPool(), 'auto', DEFAULT_LIMITS);
  try {
    for (const name of readdirSync(PROBES)) {
      const rows = await rowsFor(join(PROBES, name), runner, only);
      const agreeing = rows.filter((row) => row[3] !== 'DIFFERS').length;
      const title = `${name}: the power of n agrees in ${agreeing} of ${rows.length} families`;
      if (rows.length > 0) printTable(title, [['family', 'steps', 'time', ''], ...rows]);
    }
  } finally {
    await runner.close();
  }
}
