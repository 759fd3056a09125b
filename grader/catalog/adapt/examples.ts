import { UsageError } from '../../errors.ts';
import { copyOf, hasType, isAllowed } from '../../model/exercise/inputs.ts';
import type { Exercise, Input, KnownExercise, WrittenExample } from '../../model/exercise/types.ts';
import { inWords, showInput, showValue } from '../../text/show-value.ts';

/** Why the input is not one of the exercise's, as a phrase. */
export function inputProblem(exercise: Exercise, input: Input): string | undefined {
  const { parameters, constraints } = exercise;
  if (input.length !== parameters.length || parameters.some(({ type }, i) => !hasType(input[i], type))) {
    const wanted = parameters.map(({ name, type }) => `${name} (${type})`);
    return `must be a list of the arguments, which ${wanted.length > 1 ? 'are' : 'is'} ${inWords(wanted, 'and')}`;
  }
  return isAllowed(exercise, input)
    ? undefined
    : `is outside the limits: ${constraints.text.join(' ').replace(/\.$/, '')}`;
}

/** Puts the course's examples in place of the exercise's own. An answer that is left out is worked out. */
export function withExamples(known: KnownExercise, written: WrittenExample[]): KnownExercise {
  const { exercise, reference } = known;
  const examples = written.map(({ input, answer }) => {
    const refuse = (problem: string): never => {
      throw new UsageError(`the example ${showInput(input)} ${problem}.`);
    };
    const problem = inputProblem(exercise, input);
    if (problem) refuse(problem);
    // A handout has no reference for an exercise of the course's own.
    if (known.folder && answer === undefined) refuse('needs its "answer"');
    if (!reference) return { input, answer };
    const solution = reference.solve(...copyOf(input));
    const { status } = exercise.check(answer ?? solution, reference.optimum(...copyOf(input)), input, solution);
    if (status !== 'right') refuse(`has the answer ${showValue(answer)}, but a right one is ${showValue(solution)}`);
    return { input, answer: answer ?? solution };
  });
  return { ...known, exercise: { ...exercise, examples }, inputLimits: known.inputLimits ?? {} };
}
