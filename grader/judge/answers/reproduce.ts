// Turns a failure into the smallest one that a student can see again on a fresh load.

import { elementCount, hasEmptyArgument } from '../../model/exercise/inputs.ts';
import { workOf } from '../../model/exercise/sizes.ts';
import type { Input } from '../../model/exercise/types.ts';
import { isWrong, type Question, type Subject, type Trial } from '../subject.ts';
import { type StillFails, shrink } from './shrink.ts';

export interface Reproduction {
  trial: Trial;
  /** The calls that must come first. */
  earlier: Input[];
}

const MAX_WORK = 150_000_000;
const WORK_PER_CALL = 40_000;
const WORK_PER_ELEMENT = 20;
const WORK_PER_LOAD = 1_000_000;
/** If the result is longer than this, other failures are shrunk too, as one may lead further down. */
const SHORT_ENOUGH = 8;
const MAX_STARTS = 12;
const MAX_STEPS_FOR_ANOTHER_START = 10_000_000;
const MAX_EARLIER_CALLS = 8;

class Reproducer {
  readonly #subject: Subject;
  /** Empty input often fails for a reason of its own. */
  readonly #mayEmpty: boolean;
  #workLeft = MAX_WORK;
  /** Those that the size of the inputs has cost, in steps of the fastest engine. */
  steps = 0;

  constructor(subject: Subject, mayEmpty: boolean) {
    this.#mayEmpty = mayEmpty;
    this.#subject = subject;
  }

  async replay(question: Question, earlier: Input[]): Promise<Trial | undefined> {
    this.#workLeft -= WORK_PER_LOAD + this.#subject.program.loadSteps * this.#subject.program.engine.stepCost;
    await this.#subject.load();
    await this.#subject.call(earlier, 'ordinary', { keepGoing: true });
    return this.#fails(question, true);
  }

  /** With `earlier`, each try gets a fresh load and those calls first. That is slower, and needed for code with state. */
  async shrink(trial: Trial, earlier?: Input[]): Promise<Question> {
    let mayOverflow = this.#subject.hasOverflowed(trial);
    const stillFails: StillFails = async (candidate) => {
      const isAllowed = this.#allowed(candidate);
      if (!isAllowed) return isAllowed;
      const question = this.#subject.question(candidate);
      const failure = question && (await (earlier ? this.replay(question, earlier) : this.#fails(question)));
      if (!failure || this.#mayEmpty) return failure !== undefined;
      // A throw where there was a wrong answer is likely another fault. A failure with no overflow says more than one with.
      if (failure.stopped !== trial.stopped || (this.#subject.hasOverflowed(failure) && !mayOverflow)) return false;
      mayOverflow = this.#subject.hasOverflowed(failure);
      return true;
    };
    const input = await shrink(trial.input, stillFails, () => this.steps);
    return this.#subject.question(input) ?? trial;
  }

  /** The fewest of the calls before it that a failure needs, or undefined if even all of them do not bring it back. */
  async neededCalls(trial: Trial, history: Input[]): Promise<Input[] | undefined> {
    for (const single of [...history.slice(0, 6), ...history.slice(-4).reverse()])
      if (await this.replay(trial, [single])) return [single];
    let calls = history;
    if (!(await this.replay(trial, calls))) return undefined;
    for (let count = calls.length >> 1; count >= 1; count >>= 1) {
      for (let at = 0; at < calls.length && this.#workLeft > MAX_WORK / 2; ) {
        if (await this.replay(trial, calls.toSpliced(at, count))) calls = calls.toSpliced(at, count);
        else at += count;
      }
    }
    return calls;
  }

  async shrinkEarlier(question: Question, earlier: Input[]): Promise<Input[]> {
    if (earlier.length > 1) return earlier;
    return [
      await shrink(
        earlier[0],
        async (input) => this.#allowed(input) && (await this.replay(question, [input])) !== undefined,
      ),
    ];
  }

  /** Undefined once the work is spent. Making and checking a long input is work too. */
  #allowed(input: Input): boolean | undefined {
    this.#workLeft -= WORK_PER_ELEMENT * elementCount(input);
    if (this.#workLeft <= 0) return undefined;
    return (this.#mayEmpty || !hasEmptyArgument(input)) && this.#subject.allows(input);
  }

  async #fails(question: Question, capture = false): Promise<Trial | undefined> {
    const { exercise, program } = this.#subject;
    const [trial] = await this.#subject.ask([question], 'ordinary', { capture });
    this.steps += Math.max((trial?.outcome.steps ?? 0) - this.#subject.setUpSteps, 0) * program.engine.stepCost;
    // The second term is the reference's share.
    this.#workLeft -=
      WORK_PER_CALL + (trial?.outcome.steps ?? 0) * program.engine.stepCost + workOf(exercise, question.input) / 8;
    return trial && isWrong(trial) ? trial : undefined;
  }
}

/** `failures` are wrong answers and throws, and `history` every call in the order in which it was made. */
export async function reproduce(subject: Subject, failures: Trial[], history: Input[]): Promise<Reproduction> {
  subject.onStage('shrinking the input that fails');
  // A failure on empty input says little about code that is also wrong elsewhere.
  const nonEmpty = failures.filter(({ input }) => !hasEmptyArgument(input));
  // Nor does an overflow.
  const others = nonEmpty.filter((trial) => !subject.hasOverflowed(trial));
  const filled = others.length > 0 ? others : nonEmpty;
  const reproducer = new Reproducer(subject, filled.length === 0);
  const starts = (filled.length > 0 ? filled : failures)
    .toSorted((a, b) => elementCount(a.input) - elementCount(b.input))
    .slice(0, MAX_STARTS);
  const [smallest] = starts;
  let best = await reproducer.replay(smallest, []);
  if (!best)
    return withEarlierCalls(new Reproducer(subject, true), smallest, history.slice(0, history.indexOf(smallest.input)));
  for (const start of starts) {
    const shrunk =
      (await reproducer.replay(await reproducer.shrink(start), [])) ??
      (await reproducer.replay(await reproducer.shrink(start, []), []));
    if (shrunk && (start === smallest || elementCount(shrunk.input) < elementCount(best.input))) best = shrunk;
    if (elementCount(best.input) <= SHORT_ENOUGH || reproducer.steps > MAX_STEPS_FOR_ANOTHER_START) break;
  }
  return { trial: best, earlier: [] };
}

/** Where nothing explains a failure, an empty argument may show it more plainly still. */
export async function withEmptyArguments(subject: Subject, reproduction: Reproduction): Promise<Reproduction> {
  const { trial, earlier } = reproduction;
  if (earlier.length > 0 || elementCount(trial.input) > SHORT_ENOUGH) return reproduction;
  const reproducer = new Reproducer(subject, true);
  const shrunk = await reproducer.replay(await reproducer.shrink(trial, []), []);
  return shrunk && shrunk.stopped === trial.stopped ? { trial: shrunk, earlier } : reproduction;
}

async function withEarlierCalls(reproducer: Reproducer, failure: Trial, history: Input[]): Promise<Reproduction> {
  const needed = await reproducer.neededCalls(failure, history);
  if (!needed) return { trial: failure, earlier: [] };
  if (needed.length > MAX_EARLIER_CALLS) return { trial: failure, earlier: needed };
  const shorter = await reproducer.shrinkEarlier(failure, needed);
  const question = await reproducer.shrink(failure, shorter);
  const alone = await reproducer.replay(question, []);
  if (alone) return { trial: alone, earlier: [] };
  const earlier = await reproducer.shrinkEarlier(question, shorter);
  return { trial: (await reproducer.replay(question, earlier)) ?? failure, earlier };
}
