// The parts of a result that do not depend on how the grading went.
import type { Task } from '../assignment/types.ts';
import { type Growth, spellGrowth } from '../exercise/growth.ts';
import type { Bound, Exercise } from '../exercise/types.ts';
import { boundLabel } from '../report/statement.ts';
import type { Result, SpaceResult } from '../report/types.ts';
import { type Fraction, NOTHING } from './score.ts';

/** A result with its score before rounding. */
export interface Judged {
  result: Result;
  exactScore: Fraction;
}

const UNKNOWN_EXERCISE = { id: 'unknown', points: 100 };

export function measurement(
  exercise: Exercise | undefined,
  bound: Bound | undefined,
  growth: Growth,
  ok: boolean,
): Omit<SpaceResult, 'points'> {
  return {
    growth,
    ok,
    label: growth === 'unknown' || growth === 'exponential' ? growth : `Θ(${spellGrowth(growth, exercise?.notation)})`,
    ...(exercise && bound && { bound: { growth: bound.growth, label: boundLabel(exercise, bound) } }),
  };
}

/** A result for code that was not run through the cases. */
export function unrun(task: Task | undefined, fields: Pick<Result, 'verdict' | 'message'> & Partial<Result>): Judged {
  const exercise = task?.exercise;
  const result: Result = {
    exercise: exercise?.id ?? UNKNOWN_EXERCISE.id,
    file: null,
    entry: null,
    ...fields,
    score: fields.verdict === 'grader-error' ? null : 0,
    maxScore: task?.points ?? UNKNOWN_EXERCISE.points,
    time: { ...measurement(exercise, exercise?.time, 'unknown', false), steps: 0, points: [], lines: [] },
    space: { ...measurement(exercise, exercise?.space, 'unknown', exercise?.space === undefined), points: [] },
    groups: [],
    notes: fields.notes ?? [],
  };
  return { result, exactScore: NOTHING };
}
