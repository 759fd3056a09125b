import { fullSteps } from '../model/limits.ts';

/**
 * The `full` budget decides grades. `ordinary` is enough for any ordinary solution, and finds exponential code sooner.
 * `reduced` is for code that is already known to be too slow, and `probe` is for calls that decide no grade.
 */
export type Budget = 'full' | 'ordinary' | 'reduced' | 'probe';

const ORDINARY_FACTOR = 100;
/** These steps come on top of the set-up. */
const LESSER_BUDGETS = {
  ordinary: { min: 500_000, max: Number.POSITIVE_INFINITY },
  reduced: { min: 200_000, max: 2_000_000 },
  probe: { min: 40_000, max: 1_000_000 },
};

/** The steps that one call may take. `work` is the value of the exercise's time bound on the input. */
export function stepsFor(budget: Budget, work: number, setUpSteps: number): number {
  const full = fullSteps(work);
  if (budget === 'full') return full;
  const { min, max } = LESSER_BUDGETS[budget];
  return Math.min(2 * setUpSteps + Math.min(min + ORDINARY_FACTOR * work, max), full);
}
