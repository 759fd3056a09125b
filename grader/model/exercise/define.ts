import { UsageError } from '../../errors.ts';
import type { Exercise, Input, KnownExercise, Reference } from './types.ts';

/** Types the parts of an exercise by its arguments: `defineExercise<[number[]]>({ ... })`. */
export function defineExercise<I extends Input>(exercise: Exercise<I>): Exercise {
  return exercise as unknown as Exercise;
}

/**
 * Pairs an exercise with the exports of its `reference.ts`: the solver under the exercise's function name,
 * `bruteForce`, and `optimum` where the solver returns something other than the optimal value.
 */
export function withReference(exercise: Exercise, solvers: Record<string, unknown>): KnownExercise {
  const needed = [exercise.functionName, ...(exercise.returns === 'number' ? [] : ['optimum'])];
  const absent = needed.find((name) => typeof solvers[name] !== 'function');
  if (absent) throw new UsageError(`The reference of ${exercise.id} must export a function named ${absent}.`);
  const solve = solvers[exercise.functionName];
  return {
    exercise,
    reference: { solve, optimum: solvers.optimum ?? solve, bruteForce: solvers.bruteForce } as Reference,
  };
}
