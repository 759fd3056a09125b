import { copyOf } from '../exercise/inputs.ts';
import type { Exercise, Input, Reference } from '../exercise/types.ts';
import type { TestCase } from '../trial.ts';

/** The input with all that the checker needs of the reference. */
export function solvedBy(reference: Reference, { needsSolution }: Exercise, input: Input): TestCase {
  const expected = reference.optimum(...copyOf(input));
  return { input, expected, ...(needsSolution && { solution: reference.solve(...copyOf(input)) }) };
}
