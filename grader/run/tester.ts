import type { Feature, Program } from '../languages/language.ts';
import type { Task } from '../model/assignment/types.ts';
import { isWaived } from '../model/assignment/weights.ts';
import { hasEmptyArgument, isAllowed, sizeOf } from '../model/exercise/inputs.ts';
import { workOf } from '../model/exercise/sizes.ts';
import type { Exercise, Input, Random } from '../model/exercise/types.ts';
import type { Plan } from '../model/plan.ts';
import type { TestCase, Trial } from '../model/trial.ts';
import type { Answered, Caller } from '../resolve/calling/caller.ts';
import type { CallOptions } from '../sandbox/protocol.ts';
import { type Budget, stepsFor } from './budget.ts';
import { type CallLog, type LoggedCall, type Phase, setUpStepsIn, timeOutsIn } from './call-log.ts';
import { makeTrial } from './make-trial.ts';

/** Calls the student's code under a step budget, and classifies what comes back. Each phase has a tester of its own. */
export class Tester {
  readonly task: Task;
  readonly exercise: Exercise;
  readonly caller: Caller;
  readonly program: Program;
  readonly random: Random;
  readonly setUpSteps: number;

  readonly #phase: Phase;
  readonly #earlier: CallLog;
  readonly #calls: LoggedCall[] = [];
  readonly #earlierTimeOuts: CallLog;

  /** `earlier` holds the calls of the phases that this one follows. */
  constructor(plan: Plan, caller: Caller, phase: Phase, earlier: CallLog = []) {
    this.task = plan.task;
    this.exercise = plan.task.exercise;
    this.caller = caller;
    this.program = caller.program;
    this.random = plan.random(phase);
    this.setUpSteps = setUpStepsIn(earlier);
    this.#phase = phase;
    this.#earlier = earlier;
    this.#earlierTimeOuts = timeOutsIn(earlier);
  }

  /** The calls of this phase so far. */
  get calls(): CallLog {
    return this.#calls;
  }

  /** The calls of the earlier phases, and then those of this one. */
  get log(): CallLog {
    return this.#earlier.concat(this.#calls);
  }

  supports(feature: Feature): boolean {
    return this.program.language.supports.includes(feature);
  }

  /** Scales the step budget of optional work down for slower languages. */
  affordable(steps: number): number {
    return steps / this.program.engine.stepCost;
  }

  /** True if the input obeys the constraints, and can be given to this code. */
  allows(input: Input): boolean {
    if (isWaived(this.task, 'empty') && hasEmptyArgument(input)) return false;
    return isAllowed(this.exercise, input) && this.caller.canExpress(input);
  }

  /** Gives a trial for each case, up to the first call that does not return. */
  async run(cases: TestCase[], budget: Budget, options?: CallOptions): Promise<Trial[]> {
    const inputs = cases.map(({ input }) => input);
    const outcomes = await this.call(inputs, budget, options);
    return outcomes.map((outcome, i) => makeTrial(this.exercise, this.program, cases[i], outcome));
  }

  /** Like `run`, but leaves the outcomes unchecked. */
  async call(inputs: Input[], budget: Budget, options: CallOptions = {}): Promise<Answered[]> {
    const sent = this.#beforeTimeOut(inputs);
    const budgets = sent.map((input) => this.#steps(input, budget));
    const outcomes = await this.caller.call(sent, budgets, options);
    for (const [i, outcome] of outcomes.entries())
      this.#calls.push({ phase: this.#phase, budget, input: sent[i], outcome });
    return outcomes;
  }

  /** Repeats trials on a fresh load, to read the peak of memory and the depth of calls. An example warms up first. */
  async measure(trials: Trial[]): Promise<Answered[]> {
    const inputs = [this.exercise.examples[0].input, ...trials.map(({ input }) => input)];
    if (trials.length === 0 || this.#beforeTimeOut(inputs).length < inputs.length) return [];
    const budgets = inputs.map((input, i) => this.#steps(input, i === 0 ? 'probe' : 'full'));
    const measure = inputs.map((input, i) => ({
      size: sizeOf(this.exercise, input),
      steps: trials[i - 1]?.steps ?? 1,
    }));
    await this.program.load('depth');
    return (await this.caller.call(inputs, budgets, { measure })).slice(1);
  }

  #steps(input: Input, budget: Budget): number {
    return stepsFor(budget, workOf(this.exercise, input), this.setUpSteps);
  }

  /** The inputs before the first that is as large as one which timed out. That one would only time out again. */
  #beforeTimeOut(inputs: Input[]): Input[] {
    const timeOuts = [...this.#earlierTimeOuts, ...timeOutsIn(this.#calls)];
    const limit = Math.min(...timeOuts.map(({ input }) => sizeOf(this.exercise, input)));
    const tooLarge = inputs.findIndex((input) => sizeOf(this.exercise, input) >= limit);
    return tooLarge < 0 ? inputs : inputs.slice(0, tooLarge);
  }
}
