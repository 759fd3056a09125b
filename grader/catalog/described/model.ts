// The model solution as the exercise's reference, and the instructor's own checker as its check.

import { UnsolvedInput } from '../../errors.ts';
import { RIGHT, wrong } from '../../model/exercise/checks.ts';
import { elementCount } from '../../model/exercise/inputs.ts';
import { workOf } from '../../model/exercise/sizes.ts';
import type { Exercise, Input, Reference } from '../../model/exercise/types.ts';
import { fullSteps } from '../../model/limits.ts';
import { showInput, showValue } from '../../text/show-value.ts';
import { asType, KIND_OF, type OwnChecker, valueOfAnswer } from './checks.ts';
import { runnerOf } from './helper-thread.ts';
import type { Description, Helper, Run } from './types.ts';

export type Source = Pick<Helper, 'name' | 'text'>;

export class Model {
  readonly name: string;
  readonly #description: Description;
  readonly #run: ReturnType<typeof runnerOf>;
  readonly #known = new Map<string, Run & { value: number }>();

  constructor(source: Source, description: Description) {
    this.name = source.name;
    // Its answers are kept, and depend on neither the words nor the bounds.
    this.#description = { ...description, title: '', statement: undefined, time: undefined, space: undefined };
    this.#run = runnerOf({ ...source, role: 'model', description: this.#description });
  }

  /** `exercise` sets the budget of steps. Throws `UnsolvedInput` at the first input that it fails on. */
  runs(inputs: Input[], exercise: Exercise): (Run & { value: number })[] {
    const { returns } = exercise;
    const keys = inputs.map((input) => JSON.stringify(input));
    const fresh = inputs.filter((_, i) => !this.#known.has(keys[i]));
    const budgets = fresh.map((input) => fullSteps(workOf(exercise, input)));
    const { runs = [], failure = '' } = fresh.length > 0 ? this.#run({ inputs: fresh, budgets }) : {};
    for (const [i, input] of fresh.entries()) {
      const fail = (what: string): never => {
        throw new UnsolvedInput(`On ${showInput(input)} the model ${this.name} ${what}.`);
      };
      const { answer: given, steps } = runs[i] ?? fail(failure);
      const answer = asType(given, returns);
      const value = answer === undefined ? `not ${KIND_OF[returns]}` : valueOfAnswer(this.#description, answer, input);
      if (typeof value === 'string')
        fail(given === undefined ? 'gives no answer' : `gives ${showValue(given)}, which is ${value}`);
      else if (!Number.isSafeInteger(Math.round(value)))
        fail(`gives ${value}, which is beyond 2⁵³ and so not exact. Lower the limits`);
      else this.#known.set(JSON.stringify(input), { answer, steps, value });
    }
    return keys.flatMap((key) => this.#known.get(key) ?? []);
  }

  asReference(exercise: Exercise): Reference {
    return {
      solve: (...input) => structuredClone(this.runs([input], exercise)[0].answer),
      optimum: (...input) => this.runs([input], exercise)[0].value,
      prepare: (inputs) => this.runs(inputs, exercise),
    };
  }
}

/** It is a function `check`, of the input, the answer and the model's answer. It gives true, false, or a reason. */
export function ownChecker(source: Source, { id, parameters, returns, examples = [] }: Description): OwnChecker {
  const anyAnswer = (name: string): Description['parameters'][number] => ({ name, type: returns });
  const run = runnerOf({
    ...source,
    role: 'checker',
    description: {
      version: 1,
      id,
      title: '',
      functionName: 'check',
      parameters: [...parameters.map(({ name, type }) => ({ name, type })), anyAnswer('answer'), anyAnswer('expected')],
      returns: 'boolean',
      examples: examples.map(({ input, answer }) => ({ input: [...input, answer, answer] as Input, answer: true })),
    },
  });
  return (input, answer, solution) => {
    const all = [...input, answer, solution] as Input;
    const { runs, failure } = run({ inputs: [all], budgets: [fullSteps(elementCount(all) ** 2)] });
    const verdict = runs[0]?.answer;
    if (verdict === '' || asType(verdict, 'boolean')) return RIGHT;
    if (typeof verdict === 'string') return wrong(verdict);
    if (asType(verdict, 'boolean') === false) return wrong('not one that the checker accepts');
    // An answer that the checker cannot judge must not cost the student anything.
    const what = failure ?? `gives ${showValue(verdict)}, and not true, false or a reason`;
    throw new Error(`on the answer ${showValue(answer)} to ${showInput(input)}, the checker ${source.name} ${what}`);
  };
}
