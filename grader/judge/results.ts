import type { Task } from '../model/assignment/types.ts';
import type { Result } from '../model/report.ts';
import { unmeasured } from './measurements.ts';
import { type Fraction, NOTHING } from './score.ts';

/** A result with its score before rounding. */
export interface Judged {
  result: Result;
  exactScore: Fraction;
}

const UNKNOWN_EXERCISE = { id: 'unknown', points: 100 };

/** Makes the result for code that was not run through the cases. Work that nobody has judged gets no score. */
export function resultWithoutRun(
  task: Task | undefined,
  fields: Pick<Result, 'verdict' | 'message'> & Partial<Result>,
): Judged {
  const result: Result = {
    exercise: task?.exercise.id ?? UNKNOWN_EXERCISE.id,
    file: null,
    entry: null,
    ...fields,
    score: fields.verdict === 'grader-error' || fields.needsReview ? null : 0,
    maxScore: task?.points ?? UNKNOWN_EXERCISE.points,
    ...unmeasured(task?.exercise),
    groups: [],
    notes: fields.notes ?? [],
  };
  return { result, exactScore: NOTHING };
}
