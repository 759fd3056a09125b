import type { Loaded, Runner } from '../../sandbox/runner.ts';
import { NODE } from './engine.ts';
import type { MeteredSource } from './meter/metered-source.ts';
import { type DemoEdits, UNEDITED } from './meter/top-level.ts';

export interface LoadedSource extends Loaded {
  source: MeteredSource;
  /** What every later load leaves out. */
  demo: DemoEdits;
}

const MOST_RELOADS = 3;

/** Loads a file, and loads it again without any top-level statement that had to be stopped. */
export async function loadPastDemos(runner: Runner, source: MeteredSource): Promise<LoadedSource> {
  let best: LoadedSource = { source, demo: UNEDITED, ...(await runner.load(NODE, source.program())) };
  for (let reloads = 0; reloads < MOST_RELOADS; reloads++) {
    const stopped = best.problems
      .filter(({ end, statement }) => end !== 'threw' && statement >= 0)
      .map(({ statement }) => statement);
    if (stopped.every((statement) => best.demo.skip.has(statement))) break;
    const demo = { ...best.demo, skip: new Set([...best.demo.skip, ...stopped]) };
    const { functions, steps, problems } = await runner.load(NODE, source.program('steps', demo));
    // The statement that loops may be the wrapper that defines the function.
    if (functions.length < best.functions.length) break;
    best = {
      source,
      demo,
      functions,
      steps,
      problems: [...best.problems.filter(({ statement }) => demo.skip.has(statement)), ...problems],
    };
  }
  return best;
}
