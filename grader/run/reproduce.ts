// Turns a failure into the smallest one that a student can see again on a fresh load.

import { isDeepStrictEqual } from 'node:util';
import type { Task } from '../model/assignment/types.ts';
import type { RunEvidence } from '../model/evidence.ts';
import { elementCount, hasEmptyArgument, isAllowed } from '../model/exercise/inputs.ts';
import { workOf } from '../model/exercise/sizes.ts';
import type { Input } from '../model/exercise/types.ts';
import { isWrong, type Reproduction, type TestCase, type Trial } from '../model/trial.ts';
import { showInput } from '../text/show-value.ts';
import { type StillFails, shrink } from './shrink.ts';
import { solved } from './test-case.ts';
import type { Tester } from './tester.ts';

/** Shrinking may do this much work. A unit is about one step of the fastest language. */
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
  readonly #tester: Tester;
  /** Whether an argument may be shrunk to nothing. Empty input often fails for a reason of its own. */
  readonly #mayEmpty: boolean;
  #workLeft = MAX_WORK;
  /** The steps spent on shrinking so far, less set-up, in steps of the fastest language. */
  steps = 0;

  constructor(tester: Tester, mayEmpty: boolean) {
    this.#mayEmpty = mayEmpty;
    this.#tester = tester;
  }

  /** Runs a case on a fresh load, after the earlier calls. Gives the trial if it fails. */
  async replay(testCase: TestCase, earlier: Input[]): Promise<Trial | undefined> {
    this.#workLeft -= WORK_PER_LOAD + this.#tester.program.loadSteps * this.#tester.program.engine.stepCost;
    await this.#tester.program.load();
    await this.#tester.call(earlier, 'ordinary', { keepGoing: true });
    return this.#fails(testCase, true);
  }

  /** With `earlier`, each try gets a fresh load and those calls first. Code that keeps state needs this. */
  async shrink(trial: Trial, earlier?: Input[]): Promise<TestCase> {
    let mayOverflow = trial.overflow === 'seen';
    const stillFails: StillFails = async (candidate) => {
      const allowed = this.#allowed(candidate);
      if (!allowed) return allowed;
      const testCase = solved(this.#tester.task, candidate);
      const failure = testCase && (await (earlier ? this.replay(testCase, earlier) : this.#fails(testCase)));
      if (!failure || this.#mayEmpty) return failure !== undefined;
      // A failure of another kind is likely another fault, and one with no overflow says more than one with.
      if (failure.status !== trial.status || (failure.overflow === 'seen' && !mayOverflow)) return false;
      mayOverflow = failure.overflow === 'seen';
      return true;
    };
    const input = await shrink(trial.input, stillFails, () => this.steps);
    return solved(this.#tester.task, input) ?? trial;
  }

  /** The fewest earlier calls that a failure needs, or undefined if even all of them do not bring it back. */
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

  async shrinkEarlier(testCase: TestCase, earlier: Input[]): Promise<Input[]> {
    if (earlier.length > 1) return earlier;
    return [
      await shrink(
        earlier[0],
        async (input) => this.#allowed(input) && (await this.replay(testCase, [input])) !== undefined,
      ),
    ];
  }

  /** Gives undefined once the work is spent. Making and checking a long input is work too. */
  #allowed(input: Input): boolean | undefined {
    this.#workLeft -= WORK_PER_ELEMENT * elementCount(input);
    if (this.#workLeft <= 0) return undefined;
    return (this.#mayEmpty || !hasEmptyArgument(input)) && this.#tester.allows(input);
  }

  async #fails(testCase: TestCase, capture = false): Promise<Trial | undefined> {
    const { exercise, program } = this.#tester;
    const [trial] = await this.#tester.run([testCase], 'ordinary', { capture });
    this.steps += Math.max((trial?.steps ?? 0) - this.#tester.setUpSteps, 0) * program.engine.stepCost;
    // The last term is the work of the reference.
    this.#workLeft -=
      WORK_PER_CALL + (trial?.steps ?? 0) * program.engine.stepCost + workOf(exercise, testCase.input) / 8;
    return trial && isWrong(trial) ? trial : undefined;
  }
}

/** A failure is the student's only if the stored case is sound. Throws if it is not. */
function checkStoredCase(task: Task, { input, expected }: Trial): void {
  const fault = (problem: string): never => {
    throw new Error(`the stored case ${showInput(input)} ${problem}; run \`grade cases verify\``);
  };
  if (!isAllowed(task.exercise, input)) fault('breaks the constraints');
  const optimum = solved(task, input)?.expected ?? expected;
  if (optimum !== expected) fault(`expects ${expected}, but the reference gives ${optimum}`);
}

/** Empty input, an overflow and a wrong claim say little about code that also fails in another way. */
function mostTelling(failures: Trial[]): Trial[] {
  const preferences: ((trial: Trial) => boolean)[] = [
    ({ input }) => !hasEmptyArgument(input),
    ({ overflow }) => overflow !== 'seen',
    ({ status }) => status !== 'wrong-claim',
  ];
  return preferences.reduce(
    (left, isPreferred) => (left.some(isPreferred) ? left.filter(isPreferred) : left),
    failures,
  );
}

/** Gives undefined if no trial is wrong. `history` has the input of every call since the first load, in order. */
export async function reproduce(
  tester: Tester,
  { groups, onLadders }: Pick<RunEvidence, 'groups' | 'onLadders'>,
  history: Input[],
  onStage: (stage: string) => void,
): Promise<Reproduction | undefined> {
  const failuresByRun = [...groups.map(({ trials }) => trials), onLadders].map((trials) => trials.filter(isWrong));
  for (const [first] of failuresByRun) if (first) checkStoredCase(tester.task, first);
  const starts = mostTelling(failuresByRun.flat())
    .toSorted((a, b) => elementCount(a.input) - elementCount(b.input))
    .slice(0, MAX_STARTS);
  const [smallest] = starts;
  if (!smallest) return undefined;
  onStage('shrinking the input that fails');
  const reproducer = new Reproducer(tester, hasEmptyArgument(smallest.input));
  let best = await reproducer.replay(smallest, []);
  if (!best)
    return withEarlierCalls(new Reproducer(tester, true), smallest, history.slice(0, history.indexOf(smallest.input)));
  for (const start of starts) {
    const shrunk =
      (await reproducer.replay(await reproducer.shrink(start), [])) ??
      (await reproducer.replay(await reproducer.shrink(start, []), []));
    if (shrunk && (start === smallest || elementCount(shrunk.input) < elementCount(best.input))) best = shrunk;
    if (elementCount(best.input) <= SHORT_ENOUGH || reproducer.steps > MAX_STEPS_FOR_ANOTHER_START) break;
  }
  return { trial: best, earlier: [] };
}

/** Shrinks a failure further, to empty arguments. Empty input that fails in another way has a lesser fault of its own. */
export async function withEmptyArguments(tester: Tester, reproduction: Reproduction): Promise<Reproduction> {
  const { trial, earlier } = reproduction;
  if (earlier.length > 0 || elementCount(trial.input) > SHORT_ENOUGH) return reproduction;
  const reproducer = new Reproducer(tester, true);
  const shrunk = await reproducer.replay(await reproducer.shrink(trial, []), []);
  const wayOf = ({ status, answer, location }: Trial): unknown => [status, answer, location];
  return shrunk && isDeepStrictEqual(wayOf(shrunk), wayOf(trial)) ? { trial: shrunk, earlier } : reproduction;
}

async function withEarlierCalls(reproducer: Reproducer, failure: Trial, history: Input[]): Promise<Reproduction> {
  const needed = await reproducer.neededCalls(failure, history);
  if (!needed) return { trial: failure, earlier: [] };
  if (needed.length > MAX_EARLIER_CALLS) return { trial: failure, earlier: needed };
  const shorter = await reproducer.shrinkEarlier(failure, needed);
  const testCase = await reproducer.shrink(failure, shorter);
  const alone = await reproducer.replay(testCase, []);
  if (alone) return { trial: alone, earlier: [] };
  const earlier = await reproducer.shrinkEarlier(testCase, shorter);
  return { trial: (await reproducer.replay(testCase, earlier)) ?? failure, earlier };
}
