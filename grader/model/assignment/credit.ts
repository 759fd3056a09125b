// The scale of `by-mistake`. All figures are percentages of what the code would earn without the fault.

import type { Exercise } from '../exercise/types.ts';

export const SCORINGS = ['by-group', 'by-mistake'] as const;

/** `by-group` adds up the checks that pass. `by-mistake` gives more to code that is shown to be nearly right. */
export type Scoring = (typeof SCORINGS)[number];

/** A percentage for each mistake id, and for `one-edit`. */
export type Credit = Record<string, number>;

export const ONE_EDIT = 'one-edit';

/** This is for code that gives the answers of a known slip, and for code that one edit makes right. */
export const SLIP_CREDIT = 70;

/** An edge is a fault that shows only at the rim of the inputs. */
export const EDGE_CREDIT = { 'empty-input': 95, 'int-overflow': 90, 'small-table': 80, 'small-infinity': 80 };

export type Edge = keyof typeof EDGE_CREDIT;

/** Several edges multiply, but not to less than this, so that they never cost more than a slip. */
export const MIN_CREDIT_OF_EDGES = 75;

/** The mistakes that the grader may name in any exercise. */
export const COMMON_MISTAKE_IDS =
  `${Object.keys(EDGE_CREDIT).join(' ')} base-case copy-in-loop costly-call extra-loop large-table
  memo-key-collision narrow-type no-memo off-by-one prints-instead-of-returning repeated-values reversed shared-row
  stale-state swapped-lengths unset-memory wrong-signature zero-as-none`.split(/\s+/);

/** The keys that `credit` may have for an exercise. */
export const creditIdsOf = ({ mistakes = [] }: Exercise): string[] => [
  ...new Set([ONE_EDIT, ...COMMON_MISTAKE_IDS, ...mistakes.map(({ id }) => id)]),
];
