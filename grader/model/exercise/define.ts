import { UsageError } from '../../errors.ts';
import { isScalarType } from './inputs.ts';
import type { Definition, Exercise, Input, KnownExercise, Reference } from './types.ts';

/** Types the parts of an exercise by its arguments: `defineExercise<[number[]]>({ ... })`. */
export function defineExercise<I extends Input, O extends number | boolean = number>(
  definition: Definition<I, O>,
): Exercise {
  return definition as unknown as Exercise;
}

/**
 * Pairs an exercise with the exports of its `reference.ts`: the solver under the exercise's function name,
 * `bruteForce`, and `optimum` where the solver returns something other than the optimal value.
 */
export function withReference(exercise: Exercise, solvers: Record<string, unknown>): KnownExercise {
  const needed = [exercise.functionName, ...(isScalarType(exercise.returns) ? [] : ['optimum'])];
  const absent = needed.find((name) => typeof solvers[name] !== 'function');
  if (absent) throw new UsageError(`The reference of ${exercise.id} must export a function named ${absent}.`);
  const solve = solvers[exercise.functionName];
  const found = (name: string) => (solvers[name] ?? solve) as (...input: Input) => number;
  // Cases store a boolean as 1 or 0.
  const optimumBy = (name: string): Reference['optimum'] =>
    exercise.returns === 'boolean' ? (...input) => Number(found(name)(...input)) : found(name);
  const bruteForce = solvers.bruteForce && optimumBy('bruteForce');
  return { exercise, reference: { solve, optimum: optimumBy('optimum'), bruteForce } as Reference };
}
