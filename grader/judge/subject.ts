import type { Callable, Instrumentation, Program } from '../languages/language.ts';
import type { Task } from '../model/assignment/types.ts';
import { isWaived } from '../model/assignment/weights.ts';
import { copyOf, hasEmptyArgument, isAllowed, sizeOf } from '../model/exercise/inputs.ts';
import { workOf } from '../model/exercise/sizes.ts';
import type { Exercise, Input, Observation } from '../model/exercise/types.ts';
import { STEP_ALLOWANCE } from '../model/limits.ts';
import type { Caller } from '../resolve/calling/caller.ts';
import type { Outcome } from '../sandbox/messages.ts';
import type { CallOptions } from '../sandbox/protocol.ts';
import { showInput } from '../text/show-value.ts';

export interface Question {
  input: Input;
  /** NaN where there is no reference to give it. Any answer then passes. */
  expected: number;
}

/** A call, and the judgement of what came back. */
export interface Trial extends Observation {
  outcome: Outcome;
  reason?: string;
}

/**
 * `full` decides grades. `ordinary` is enough for any ordinary solution, and finds exponential code sooner.
 * `reduced` is for code that is already known to be too slow, and `probe` for calls that decide no grade.
 */
export type Budget = 'full' | 'ordinary' | 'reduced' | 'probe';

const FULL_FACTOR = 500;
const MAX_FULL_STEPS = 1_000_000_000;
const ORDINARY_FACTOR = 100;
/** Steps beyond the set-up. */
const LESSER_BUDGETS = {
  ordinary: { least: 500_000, most: Number.POSITIVE_INFINITY },
  reduced: { least: 200_000, most: 2_000_000 },
  probe: { least: 40_000, most: 1_000_000 },
};

export const isWrong = ({ right, stopped }: Trial): boolean => !right && (stopped === undefined || stopped === 'threw');
export const isCutOff = (trial: Trial): boolean => !trial.right && !isWrong(trial);

/** The function that is being graded: calls it under a budget and checks what it gives. */
export class Subject {
  readonly task: Task;
  readonly exercise: Exercise;
  readonly caller: Caller;
  readonly entry: Callable;
  readonly program: Program;
  readonly onStage: (stage: string) => void;
  /** Steps that every call spends whatever its input, as on a table of a fixed size. */
  setUpSteps = 0;
  /** The length of the longest argument among the cases. */
  longestInput = 0;
  /** A call has used up the full budget, so the grade is lost and no other need get it. */
  hasRunOut = false;
  /** What did work that steps do not count, if anything. */
  uncounted: string | undefined;
  /** Every input since the last load, in order. */
  history: Input[] = [];

  /** The smallest size at which a backstop tripped. Inputs that large would only wait for it again. */
  #backstopSize = Number.POSITIVE_INFINITY;

  constructor(task: Task, caller: Caller, onStage: (stage: string) => void) {
    this.onStage = onStage;
    this.task = task;
    this.exercise = task.exercise;
    this.caller = caller;
    this.program = caller.program;
    this.entry = caller.callee;
  }

  /** Of the steps that work which is optional may take, those that this code's engine makes in the same time. */
  affordable(steps: number): number {
    return steps / this.program.engine.stepCost;
  }

  get hasHitBackstop(): boolean {
    return this.#backstopSize < Number.POSITIVE_INFINITY;
  }

  /** Whether the input obeys the constraints, and can be given to this code. */
  allows(input: Input): boolean {
    if (isWaived(this.task, 'empty') && hasEmptyArgument(input)) return false;
    return isAllowed(this.exercise, input) && this.caller.canExpress(input);
  }

  /** Whether it is a failure on an input that needs more than 32 bits. Such a one hides no other: grading goes on. */
  mayBeOverflow(trial: Trial): boolean {
    return isWrong(trial) && this.passesInt32(trial);
  }

  passesInt32({ input, expected }: Question): boolean {
    return this.exercise.passesInt32?.(...input) ?? Math.abs(expected) >= 2 ** 31;
  }

  hasOverflowed(trial: Trial): boolean {
    return this.mayBeOverflow(trial) && trial.outcome.overflow !== undefined;
  }

  /** `program` may be a variant of its own, with another demo. */
  async load(instrumentation: Instrumentation = 'steps', program: Program = this.program): Promise<void> {
    this.history = [];
    await program.load(instrumentation);
  }

  #steps(input: Input, budget: Budget): number {
    const work = workOf(this.exercise, input);
    const full = STEP_ALLOWANCE + Math.max(Math.min(FULL_FACTOR * work, MAX_FULL_STEPS), 4 * work);
    if (budget === 'full') return full;
    const { least, most } = LESSER_BUDGETS[budget];
    return Math.min(2 * this.setUpSteps + Math.min(least + ORDINARY_FACTOR * work, most), full);
  }

  /** Outcomes that are not checked. There are fewer than inputs if a call does not return. */
  async call(inputs: Input[], budget: Budget, options: CallOptions = {}): Promise<Outcome[]> {
    const sizes = inputs.map((input) => sizeOf(this.exercise, input));
    const tooLarge = sizes.findIndex((size) => size >= this.#backstopSize);
    const sent = tooLarge < 0 ? inputs : inputs.slice(0, tooLarge);
    const budgets = sent.map((input) => this.#steps(input, budget));
    const outcomes = await this.caller.call(sent, budgets, options);
    this.hasRunOut ||= budget === 'full' && outcomes.some(({ end }) => end !== 'returned' && end !== 'threw');
    this.uncounted ??= outcomes.find(({ uncounted }) => uncounted)?.uncounted;
    this.history = this.history.concat(sent.slice(0, outcomes.length));
    if (outcomes.at(-1)?.end === 'backstop')
      this.#backstopSize = Math.min(this.#backstopSize, sizes[outcomes.length - 1]);
    return outcomes;
  }

  /** Calls again, for the peak of memory and the depth of calls. */
  async measure(trials: Trial[]): Promise<Outcome[]> {
    const inputs = [this.exercise.examples[0].input, ...trials.map(({ input }) => input)];
    const sizes = inputs.map((input) => sizeOf(this.exercise, input));
    if (trials.length === 0 || sizes.some((size) => size >= this.#backstopSize)) return [];
    const budgets = inputs.map((input, i) => this.#steps(input, i === 0 ? 'probe' : 'full'));
    await this.load('depth');
    const measure = sizes.map((size, i) => ({ size, steps: trials[i - 1]?.outcome.steps ?? 1 }));
    return (await this.caller.call(inputs, budgets, { measure })).slice(1);
  }

  async ask(questions: Question[], budget: Budget, options?: CallOptions): Promise<Trial[]> {
    const outcomes = await this.call(
      questions.map(({ input }) => input),
      budget,
      options,
    );
    return outcomes.map((outcome, i) => this.judge(questions[i], outcome));
  }

  judge({ input, expected }: Question, outcome: Outcome): Trial {
    const { end, answer } = outcome;
    if (end !== 'returned') return { input, expected, outcome, answer, right: false, stopped: end };
    if (Number.isNaN(expected)) return { input, expected, outcome, answer, right: true };
    const check = this.exercise.check(answer, expected, input);
    if (check.status === 'beats-reference') {
      throw new Error(
        `on ${showInput(input)} a valid answer beats the expected ${expected}, so the case set or the reference is wrong`,
      );
    }
    return {
      input,
      expected,
      outcome,
      answer,
      right: check.status === 'right',
      reason: check.status === 'wrong' ? check.reason : undefined,
    };
  }

  /** For an input that no author has seen. Undefined if the reference has no answer to it. */
  questionIfSound(input: Input): Question | undefined {
    try {
      const question = this.question(input);
      return question
        ? Number.isSafeInteger(Math.round(question.expected))
          ? question
          : undefined
        : { input, expected: Number.NaN };
    } catch {
      return undefined;
    }
  }

  /** Undefined without a reference. */
  question(input: Input): Question | undefined {
    const expected = this.task.reference?.optimum(...copyOf(input));
    return expected === undefined ? undefined : { input, expected };
  }
}
