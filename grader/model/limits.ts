import { longestIn } from './exercise/inputs.ts';
import type { Exercise, Input } from './exercise/types.ts';

/** The backstops. The step budget, not these, is what decides a grade. */
export interface Limits {
  /** CPU seconds for one call. */
  timeLimit: number;
  /** Megabytes of live memory. */
  memoryLimit: number;
}

export const DEFAULT_LIMITS: Limits = { timeLimit: 10, memoryLimit: 512 };

/** Node itself needs some of it. */
export const MIN_MEMORY_LIMIT = 16;
export const MAX_MEMORY_LIMIT = 65_536;

/** Steps that any call may spend, which leaves room to fill a table of 5,001 by 5,001. */
export const STEP_ALLOWANCE = 30_000_000;
/** Steps for each top-level statement. */
export const LOAD_ALLOWANCE = 60_000_000;

/** CPU seconds for a call on a small input, and for any stretch in which no steps are made. */
export function shortTimeLimit({ timeLimit }: Limits): number {
  return Math.max(Math.min(timeLimit, 2.5), timeLimit / 4);
}

const FULL_FACTOR = 500;
const MAX_FULL_STEPS = 1_000_000_000;

/** The steps that decide a grade. `work` is the value of the exercise's time bound on the input. */
export const fullSteps = (work: number): number =>
  STEP_ALLOWANCE + Math.max(Math.min(FULL_FACTOR * work, MAX_FULL_STEPS), 4 * work);

/** A table of this many cells takes Python about ten seconds, and half of the memory limit. */
export const MAX_CELLS = 10_000_000;

const MAX_ANSWER_SIZE = 2_000_000;

/** The length of the longest argument of any of the inputs, or the largest number among them. */
export function extentOf(inputs: Input[]): number {
  let most = 0;
  for (const input of inputs)
    for (const argument of input)
      most = Math.max(most, typeof argument === 'number' ? Math.abs(argument) : longestIn(argument));
  return most;
}

/** Room for a table over the input several times. A fixed cap would let each of thousands of tiny cases fill it. */
export function answerSizeFor(extent: number): number {
  return Math.min(4000 + 8 * (extent + 2) ** 2, MAX_ANSWER_SIZE);
}

/**
 * The most that the time bound may come to on one case. A table over several sequences is held whole, and one loop within
 * another over one sequence takes a half or a sixth of its bound.
 */
export const maxWorkOf = ({ parameters }: Pick<Exercise, 'parameters'>): number =>
  parameters.length > 1 ? MAX_CELLS : 130_000_000;

/** The integer nearest to `far` that passes, given that `near` does. It is undefined if `far` passes too. */
export function lastThatPasses(near: number, far: number, passes: (value: number) => boolean): number | undefined {
  const step = Math.sign(far - near);
  if (!passes(near + step)) return near;
  if (passes(far)) return undefined;
  let [good, bad] = [near + step, far];
  while (Math.abs(bad - good) > 1) {
    const middle = Math.trunc((good + bad) / 2);
    if (passes(middle)) good = middle;
    else bad = middle;
  }
  return good;
}
