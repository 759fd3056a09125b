// A phase learns what earlier phases have found out about the code from the calls that they made.

import type { Input } from '../model/exercise/types.ts';
import type { Outcome } from '../sandbox/messages.ts';
import type { Budget } from './budget.ts';

export type Phase =
  'examples' | 'time' | 'cases' | 'search' | 'recheck' | 'profile' | 'reproduce' | 'space' | 'waived' | 'diagnose';

export interface LoggedCall {
  phase: Phase;
  budget: Budget;
  input: Input;
  outcome: Outcome;
}

export type CallLog = readonly LoggedCall[];

/** The steps that every call spends whatever its input, as on a table of a fixed size. The examples show them. */
export function setUpStepsIn(log: CallLog): number {
  const examples = log.filter(({ phase, outcome }) => phase === 'examples' && outcome.end === 'returned');
  return examples.length > 0 ? Math.min(...examples.map(({ outcome }) => outcome.steps)) : 0;
}

/** True if a call was cut off under the full budget. The grade is then lost, so later calls may get less. */
export const ranOutIn = (log: CallLog): boolean =>
  log.some(({ budget, outcome: { end } }) => budget === 'full' && end !== 'returned' && end !== 'threw');

/** The calls that hit the limit on CPU time. */
export const timeOutsIn = (log: CallLog): CallLog => log.filter(({ outcome }) => outcome.end === 'backstop');

/** The name of the first thing that did work which steps do not count. */
export const uncountedIn = (log: CallLog): string | undefined =>
  log.find(({ outcome }) => outcome.uncounted)?.outcome.uncounted;
