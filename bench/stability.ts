// Whether results hold under other seeds, under load, and on other versions of Node. Each takes many minutes.
import { spawn } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { delimiter } from 'node:path';
import { departure } from '../grader/authoring/samples.ts';
import { BUILT_IN_TASKS } from '../grader/catalog/built-in.ts';
import { gradeJob } from '../grader/grade.ts';
import type { Report } from '../grader/index.ts';
import { PACKAGE_ROOT } from '../grader/installation.ts';
import { type CaseSets, selectCaseSets } from '../grader/model/cases/select.ts';
import { SandboxPool } from '../grader/sandbox/sandbox-pool.ts';
import { SAMPLES as ALL_SAMPLES, type ExerciseSample } from './samples.ts';
import { eachAtOnce, GRADE, runNode } from './timing.ts';

const SEEDS = 20;
/** A pattern for the paths of the samples to run. Default: all. */
const SAMPLES = ALL_SAMPLES.filter(({ path }) => new RegExp(process.env.SAMPLES ?? '').test(path));
const RUNS_UNDER_LOAD = 10;

export async function benchSeeds(): Promise<void> {
  let departures = 0;
  const pool = new SandboxPool();
  for (let seed = 1; seed <= SEEDS; seed++) {
    const caseSets: CaseSets = await selectCaseSets(BUILT_IN_TASKS, { seed: `seed ${seed}` });
    await eachAtOnce(SAMPLES, availableParallelism(), async ({ path, exercise, declared }) => {
      const { report } = await gradeJob({ paths: [path], exercise: exercise.id, caseSets }, pool);
      const problem = departure({ mistake: null, ...declared }, report.results[0]);
      if (problem) console.log(`seed ${seed}, ${path}: ${problem}`);
      departures += Number(problem !== undefined);
    });
    console.error(`seed ${seed} of ${SEEDS} done`);
  }
  console.log(`\n${SAMPLES.length} samples under ${SEEDS} seeds: ${departures} departures from what is declared`);
}

async function fingerprint({ path, exercise }: ExerciseSample, node: string): Promise<string> {
  const { results }: Report = JSON.parse(
    await runNode([GRADE, path, '--exercise', exercise.id, '--format', 'json'], PACKAGE_ROOT, [0, 1], node),
  );
  const [{ verdict, score, time, space, diagnosis, counterexample }] = results;
  return JSON.stringify([verdict, score, time.growth, time.steps, space.growth, diagnosis?.id, counterexample?.input]);
}

async function compare(title: string, samples: ExerciseSample[], nodes: string[]): Promise<void> {
  let differing = 0;
  await eachAtOnce(samples, availableParallelism(), async (sample) => {
    const seen = new Set<string>();
    for (const node of nodes) seen.add(await fingerprint(sample, node));
    if (seen.size > 1) console.log(`${sample.path}:\n  ${[...seen].join('\n  ')}`);
    differing += Number(seen.size > 1);
  });
  console.log(`\n${samples.length} samples ${title}: ${differing} differ in verdict, score, class, steps or feedback`);
}

export async function benchLoad(): Promise<void> {
  // Each ends by itself once this process is gone.
  const spin = 'const parent = process.ppid; for (;;) { for (let i = 0; i < 1e8; i++); process.kill(parent, 0); }';
  const hogs = Array.from({ length: availableParallelism() }, () =>
    spawn(process.execPath, ['-e', spin], { stdio: 'ignore' }),
  );
  try {
    const measured = SAMPLES.filter(({ declared }) => declared.time);
    await compare(
      `run ${RUNS_UNDER_LOAD} times with every core busy`,
      measured,
      new Array(RUNS_UNDER_LOAD).fill(process.execPath),
    );
  } finally {
    for (const hog of hogs) hog.kill();
  }
}

export async function benchNodes(): Promise<void> {
  const others = process.env.OTHER_NODES?.split(delimiter) ?? [];
  if (others.length === 0)
    throw new Error(`Set OTHER_NODES to the paths of other node programs, joined by "${delimiter}".`);
  await compare(`on ${others.length + 1} versions of Node`, SAMPLES, [process.execPath, ...others]);
}
