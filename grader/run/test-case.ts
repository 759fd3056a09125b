// Makes test cases of inputs that no case set holds.

import { isUsageError, UnsolvedInput } from '../errors.ts';
import type { Task } from '../model/assignment/types.ts';
import { solvedBy } from '../model/cases/solve.ts';
import type { Input } from '../model/exercise/types.ts';
import type { TestCase } from '../model/trial.ts';

/** The input with the reference's optimum. It is undefined if there is no reference, or the model fails on the input. */
export function solved({ exercise, reference }: Task, input: Input): TestCase | undefined {
  try {
    return reference && solvedBy(reference, exercise, input);
  } catch (error) {
    if (error instanceof UnsolvedInput) return undefined;
    throw error;
  }
}

/** A test case that any answer passes. */
export const unchecked = (input: Input): TestCase => ({ input, expected: Number.NaN });

/** A test case for a generated input, which no author has seen. It is undefined if the reference fails on that input. */
export function generatedCase(task: Task, input: Input): TestCase | undefined {
  if (!task.reference) return unchecked(input);
  try {
    const testCase = solved(task, input);
    return testCase && Number.isSafeInteger(Math.round(testCase.expected)) ? testCase : undefined;
  } catch (error) {
    // A model that cannot be run here would leave the search out in silence.
    if (isUsageError(error)) throw error;
    return undefined;
  }
}
