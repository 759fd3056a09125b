// The one place where the grader meets the built-in exercises.

import { BUILT_IN_EXERCISES, CHECKERS } from '../../exercises/index.ts';
import { UsageError } from '../errors.ts';
import { DEFAULT_SETTINGS } from '../model/assignment/settings.ts';
import type { Assignment, Task } from '../model/assignment/types.ts';
import type { Definition, Exercise, Input, KnownExercise } from '../model/exercise/types.ts';
import { didYouMean } from '../text/suggest.ts';

export { CHECKERS };

export const DEFAULT_POINTS = 100;

export function plainTask(known: KnownExercise): Task {
  return { ...known, ...DEFAULT_SETTINGS, points: DEFAULT_POINTS, weights: known.weights ?? {} };
}

export const BUILT_IN_TASKS: Task[] = BUILT_IN_EXERCISES.map(plainTask);

/** An exercise as the assignment sets it, or else the built-in one. */
export function findTask(id: string, assignment?: Assignment): Task {
  const tasks = [...(assignment?.tasks ?? []), ...BUILT_IN_TASKS];
  const task = tasks.find(({ exercise }) => exercise.id === id);
  if (task) return task;
  const hint = didYouMean(
    id,
    tasks.map(({ exercise }) => exercise.id),
  );
  throw new UsageError(
    `There is no exercise "${id}".${hint} \`grade list\` shows them all; a custom one needs its assignment.`,
  );
}

export function listExercises(): Exercise[] {
  return BUILT_IN_TASKS.map(({ exercise }) => exercise);
}

/** A built-in exercise with changes. What belongs to its own problem is left out: names, mistakes and tables. */
export function extendExercise<I extends Input>(
  id: string,
  changes: Pick<Definition<I>, 'id' | 'title' | 'functionName' | 'statement' | 'examples'> & Partial<Definition<I>>,
): Exercise {
  const { usualNames, ambiguousNames, problem, mistakes, recurrence, draw, ...base } = findTask(id).exercise;
  return { ...base, ...changes } as unknown as Exercise;
}
