import type { Exercise, Group, Input, Location } from './exercise/types.ts';

export interface TestCase {
  input: Input;
  /** The optimal length or cost. It is NaN where there is no reference to give it, and any answer then passes. */
  expected: number;
  /** The reference's whole answer, where the checker needs it. */
  solution?: unknown;
}

/** With `wrong-claim` the answer is right, but the optimal value that the code states beside it is not. */
export type TrialStatus = 'right' | 'wrong' | 'wrong-claim' | 'threw' | 'out-of-steps' | 'out-of-memory' | 'timed-out';

/** One call of the student's code on a test case, and how it went. */
export interface Trial extends TestCase {
  status: TrialStatus;
  steps: number;
  /** How many of the steps went into copying or hashing. */
  copySteps: number;
  answer?: unknown;
  /** For `wrong`, the checker's words that complete "the answer is ...". */
  reason?: string;
  /** The optimal value that the code states beside its answer, if it does. */
  claim?: number;
  /** The same, if it differs from `expected`. */
  wrongClaim?: number;
  /**
   * This is set on a wrong answer or a throw whose input needs more than 32 bits, and is `seen` if the language
   * reported an overflow too. Grading goes on after such a failure, so that it hides no other.
   */
  overflow?: 'possible' | 'seen';
  /** Where an integer first passed the range of its type, on any input. */
  overflowAt?: Location;
  /** Where the call threw or was stopped. */
  location?: Location;
  /** For `threw`, a phrase that completes "your code ...". */
  error?: string;
  isStackOverflow?: boolean;
  /** For `timed-out`, true if the call slept, as on a lock, and used no processor. */
  isWaiting?: boolean;
  /** For `out-of-steps`, about how many elements one built-in was to touch, if that is what used up the budget. */
  bulk?: number;
  /** What the call printed, if that was asked for. */
  output?: string;
}

export const isRight = ({ status }: Trial): boolean => status === 'right';

/** True for a wrong answer, a wrong claim and a throw. */
export const isWrong = ({ status }: Trial): boolean =>
  status === 'wrong' || status === 'wrong-claim' || status === 'threw';

/** True if the grader stopped the call, for its steps, its memory or its time. */
export const isCutOff = (trial: Trial): boolean => !isRight(trial) && !isWrong(trial);

export const hasReturned = (trial: Trial): boolean => trial.status !== 'threw' && !isCutOff(trial);

/** The trials of one group of cases. They end at the first call that does not return. */
export interface GroupRun {
  group: Group;
  /** How many cases were to be run. */
  cases: number;
  trials: Trial[];
  /** True if only a sample of the group was to be run, because every call is costly. */
  isSampled: boolean;
}

export const hasPassed = ({ cases, trials }: GroupRun): boolean => trials.length === cases && trials.every(isRight);

/** A failure as the student can see it again on a fresh load. */
export interface Reproduction {
  trial: Trial;
  /** The inputs of the calls that must come first. */
  earlier: Input[];
}

/** True if a solution may meet a value beyond 32 bits on this case. */
export const exceedsInt32 = (exercise: Exercise, { input, expected }: TestCase): boolean =>
  exercise.passesInt32?.(...input) ?? Math.abs(expected) >= 2 ** 31;
