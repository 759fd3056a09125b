// Names the mistake that an edit mends. The edited code has passed, so the name is proven.

import type { Edit } from '../languages/edits/types.ts';
import { EXCHANGED_LENGTHS, UNSET_MEMORY } from '../model/exercise/mistakes.ts';
import type { Diagnosis } from '../model/report.ts';
import { safeLine } from '../text/show-value.ts';

export const MISTAKE_BY_KIND: Record<string, Diagnosis | undefined> = {
  'larger table': {
    id: 'small-table',
    message: 'An array is one short. One that is indexed from 0 to n has n + 1 places.',
  },
  'transposed table': EXCHANGED_LENGTHS,
  'rows of their own': {
    id: 'shared-row',
    message: 'Every row of a table is one and the same array, so writing to one row writes to all.',
  },
  'larger infinity': {
    id: 'small-infinity',
    message: 'The number that stands for "infinity" is one that a real value can pass.',
  },
  'start value': {
    id: 'base-case',
    message: 'A starting value is wrong: that of a cell, of a best so far, or of the smallest subproblem.',
  },
  'start of a minimum': {
    id: 'base-case',
    message: 'A minimum has no starting value of its own, so it starts from whatever its cell holds.',
  },
  'guard for the border': {
    id: 'base-case',
    message: 'In the first row or column you read a cell that lies before the start: the table has no border.',
  },
  'memory that is set': UNSET_MEMORY,
};

/** This is for code that is right once an edit has turned its memo off. */
export const WRONG_MEMO: Diagnosis = {
  id: 'memo-key-collision',
  message:
    'Your recursion is right without its memo, so the memo gives back what belongs to another subproblem. Its key must hold everything that the answer depends on, and no two subproblems may share one.',
};

export function mistakeMendedBy({ kind, changes: [{ subject }] }: Edit): Diagnosis | undefined {
  const mistake = MISTAKE_BY_KIND[kind];
  return mistake && { ...mistake, message: subject ? `${mistake.message} ${safeLine(subject)}` : mistake.message };
}
