// A demo is what a file does at its top level to try its functions out.

import type { Argument } from '../model/exercise/types.ts';
import type { Loaded } from '../sandbox/runner.ts';

/** Changes to the demo. Each language has its own ids for statements and values. */
export interface DemoEdits {
  skip: ReadonlySet<number>;
  replace: ReadonlyMap<number, Argument>;
}

export const UNEDITED: DemoEdits = { skip: new Set(), replace: new Map() };

/** Nothing is a demo: the top level is the code that is graded. */
export const WHOLE_PROGRAM: DemoEdits = { ...UNEDITED };

/** A top-level variable that holds a written-out value. */
export interface DemoValue {
  id: number;
  type: string;
}

export interface LoadedPastDemos extends Loaded {
  /** What every later load leaves out. */
  demo: DemoEdits;
}

const MAX_RELOADS = 3;
const MAX_VALUES = 6;
const MAX_REPLACEMENTS = 12;

/** Loads a file, and loads it again without any top-level statement that had to be stopped. */
export async function loadPastDemos(load: (demo: DemoEdits) => Promise<Loaded>): Promise<LoadedPastDemos> {
  let best: LoadedPastDemos = { demo: UNEDITED, ...(await load(UNEDITED)) };
  for (let reloads = 0; reloads < MAX_RELOADS; reloads++) {
    const stopped = best.problems
      .filter(({ end, statement }) => end !== 'threw' && statement >= 0)
      .map(({ statement }) => statement);
    if (stopped.every((statement) => best.demo.skip.has(statement))) break;
    const demo = { ...best.demo, skip: new Set([...best.demo.skip, ...stopped]) };
    const loaded = await load(demo);
    // The statement that loops may be the wrapper that defines the function.
    if (loaded.functions.length < best.functions.length) break;
    const skipped = best.problems.filter(({ statement }) => demo.skip.has(statement));
    best = { ...loaded, demo, problems: [...skipped, ...loaded.problems] };
  }
  return best;
}

/** Each way to choose a different value for each of the types, as the values' ids. */
export function choicesOf(values: DemoValue[], types: string[]): number[][] {
  const choicesFor = (type: string, taken: number[]): number[][] =>
    values
      .slice(0, MAX_VALUES)
      .filter((value) => value.type === type && !taken.includes(value.id))
      .map(({ id }) => [...taken, id]);
  return types
    .reduce<number[][]>((partial, type) => partial.flatMap((taken) => choicesFor(type, taken)), [[]])
    .slice(0, MAX_REPLACEMENTS);
}
