import { longestIn } from './exercise/inputs.ts';
import type { Input } from './exercise/types.ts';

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
