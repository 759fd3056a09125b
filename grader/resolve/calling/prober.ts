// Runs code on a few short public cases, to see what comes out of it under one feed or another.

import { isDeepStrictEqual } from 'node:util';
import { MAIN } from '../../languages/language.ts';
import type { Case } from '../../model/cases/types.ts';
import { evenSample, longestIn } from '../../model/exercise/inputs.ts';
import type { Exercise, Input } from '../../model/exercise/types.ts';
import { extentOf, STEP_ALLOWANCE } from '../../model/limits.ts';
import { exceedsInt32 } from '../../model/trial.ts';
import type { Outcome } from '../../sandbox/messages.ts';
import { ChildCrash, WORK } from '../../sandbox/runner.ts';
import { agreementOf } from './agreement.ts';
import { type Callee, wholeResult } from './caller.ts';
import { type ChosenReading, chooseCodedReading, chooseReading, readAsReturned } from './choose-reading.ts';
import { canExpress, type Feed, isCoded, outcomeOf, receiverOf, wireArguments } from './feed.ts';
import type { ProgramFeed } from './programs/program-feed.ts';
import { setReadings } from './programs/set-format.ts';
import type { Probe } from './reading.ts';

export type ProbeCase = Omit<Probe, 'outcome'>;

/** What one feed gave, and where its answer is. */
export interface Tried<F extends Feed = Feed> extends ChosenReading {
  feed: F;
  probes: Probe[];
}

export const MAX_PROBED_ELEMENTS = 24;
const PROBES_PER_GROUP = { edge: 20, tiny: 8, small: 8 };
/** This many feeds are tried on every probe. The rest are tried on the first alone. */
export const MAX_TRIED = 16;
const MAX_COSTLY_TRIES = 2;
/** This much work may go into screening the feeds of one candidate, and as much into trying them. */
const MAX_WORK = 100_000_000;
/** This leaves room for a table of 1,001 by 1,001. A helper that is given the wrong arguments often never ends. */
export const MAX_STEPS_FOR_A_GUESS = 2_500_000;
const MAX_DEPTH_FOR_A_GUESS = 500;
/** A table of a fixed size may need these steps, beyond twice what the likeliest feed took. */
const STEPS_FOR_A_GUESS = 5000;
/** Plain recursion needs this many times more steps on the longest probe than on the first. */
const LONGEST_PROBE_FACTOR = 100;

const CRASHED: Outcome = { end: 'threw', error: 'crashed', steps: 0, copySteps: 0 };

export const readsExactly = ({ hasRead = false, unread, hasReadPastEnd }: Outcome): boolean =>
  hasRead && !unread && !hasReadPastEnd;

/** The worked examples, and short cases on which even wrong code is often right. An overflow says nothing of the call. */
export function probeCasesIn(cases: Case[], exercise: Exercise): ProbeCase[] {
  const isShort = (input: Input): boolean =>
    extentOf([input]) <= MAX_PROBED_ELEMENTS &&
    input.every((argument) => longestIn(argument) <= MAX_PROBED_ELEMENTS / input.length);
  const short = (group: string): Case[] =>
    cases.filter((one) => one.group === group && isShort(one.input) && !exceedsInt32(exercise, one));
  return [
    ...cases.filter(({ group }) => group === 'examples').map((one) => ({ ...one, isExample: true })),
    ...Object.entries(PROBES_PER_GROUP).flatMap(([group, count]) => evenSample(short(group), count)),
  ];
}

/** Calls on a fresh load. With `isScreening` every call is made; otherwise one that is cut off stands for all after it. */
export async function runProbes(
  { program, name }: Callee,
  calls: { feed: Feed; input: Input }[],
  budget: number,
  isScreening = false,
): Promise<Outcome[]> {
  const extent = extentOf(calls.map(({ input }) => input));
  const outcomes: Outcome[] = [];
  if (calls.length > 0) await program.load();
  while (outcomes.length < calls.length) {
    const rest = calls.slice(outcomes.length);
    const receiver = receiverOf(rest[0].feed);
    const unlike = rest.findIndex(({ feed }) => !isDeepStrictEqual(receiverOf(feed), receiver));
    const batch = unlike < 0 ? rest : rest.slice(0, unlike);
    const calling = program.call({
      ...receiver,
      ...wholeResult(extent),
      entry: name,
      inputs: batch.map(({ feed, input }) => wireArguments(feed, input)),
      budgets: batch.map(() => budget),
      maxDepth: MAX_DEPTH_FOR_A_GUESS,
      keepGoing: true,
    });
    // Native code that is given the wrong input may write over the child's own memory.
    const got = await calling.catch((error) => (error instanceof ChildCrash ? [CRASHED] : Promise.reject(error)));
    outcomes.push(...got.map((outcome, i) => outcomeOf(batch[i].feed, outcome)));
    const end = got.at(-1)?.end;
    if (got[0] === CRASHED || end === 'backstop' || (!isScreening && end !== 'returned')) break;
  }
  return calls.map((_, i) => outcomes[Math.min(i, outcomes.length - 1)]);
}

export class Prober {
  readonly #callee: Callee;
  readonly #exercise: Exercise;
  readonly #cases: ProbeCase[];
  readonly #maxSteps: number;

  constructor(callee: Callee, exercise: Exercise, cases: ProbeCase[]) {
    this.#callee = callee;
    this.#exercise = exercise;
    this.#cases = cases;
    const ofProgram = Math.max(STEP_ALLOWANCE / callee.program.engine.stepCost, MAX_STEPS_FOR_A_GUESS);
    this.#maxSteps = callee.name === MAIN.name ? Math.round(ofProgram) : MAX_STEPS_FOR_A_GUESS;
  }

  async probe(feed: Feed, cases: ProbeCase[], budget = this.#maxSteps): Promise<Probe[]> {
    const calls = cases.map(({ input }) => ({ feed, input }));
    const outcomes = await runProbes(this.#callee, calls, Math.min(budget, this.#maxSteps));
    return cases.map((one, i) => ({ ...one, outcome: outcomes[i] }));
  }

  /** Runs the first case under each feed. */
  first(feeds: Feed[], budget = this.#maxSteps): Promise<Outcome[]> {
    const calls = feeds.map((feed) => ({ feed, input: this.#cases[0].input }));
    return runProbes(this.#callee, calls, budget, true);
  }

  #tried<F extends Feed>(feed: F, probes: Probe[]): Tried<F> {
    const [set] = setReadings(feed, this.#exercise) ?? [];
    if (set) return { ...readAsReturned(probes, this.#exercise, [set]), feed, probes };
    return { ...(isCoded(feed) ? chooseCodedReading : chooseReading)(probes, this.#exercise), feed, probes };
  }

  triedOnFirst<F extends Feed>(feed: F, outcome: Outcome): Tried<F> {
    return this.#tried(feed, [{ ...this.#cases[0], outcome }]);
  }

  /** A feed on which the first call is cut off is tried no further, since such calls are slow. */
  async try<F extends Feed>(feed: F, budget?: number): Promise<Tried<F>> {
    const cases = this.#cases.filter(({ input }) => canExpress(feed, input));
    const first = await this.probe(feed, cases.slice(0, 1), budget);
    const { end, isStackOverflow, cause } = first[0].outcome;
    const isWorthMore = end === 'returned' || (end === 'threw' && !isStackOverflow && !cause);
    return this.#tried(feed, isWorthMore ? await this.probe(feed, cases, budget) : first);
  }

  /** The same reading under a feed that differs a little, which may show a fault but not move the answer. */
  async retry<F extends ProgramFeed>(tried: Tried<F>, feed: F): Promise<Tried<F>> {
    if (!feed.earlier) return { ...tried, feed };
    const probes = await this.probe(feed, tried.probes);
    return { ...tried, feed, probes, passRate: agreementOf(tried.reading, probes, this.#exercise).passRate };
  }

  #screeningBudget({ probes: [{ outcome }] }: Tried): number {
    const { end, steps, isStackOverflow } = outcome;
    return Math.min(STEPS_FOR_A_GUESS + (end === 'steps' || isStackOverflow ? 0 : 2 * steps), this.#maxSteps);
  }

  /** Runs the first case under each feed on a small budget, or under as many as the likeliest shows to be affordable. */
  async screen(feeds: Feed[], likeliest: Tried): Promise<Outcome[]> {
    const { end, output = '' } = likeliest.probes[0].outcome;
    if (end === 'backstop' || end === 'memory') return [];
    const budget = this.#screeningBudget(likeliest);
    const affordable = MAX_WORK / (budget * this.#callee.program.engine.stepCost + output.length * WORK.character);
    return this.first(feeds.slice(0, Math.max(affordable, MAX_TRIED)), budget);
  }

  /** Tries the feeds that are right on the first case, then the others that read all of it, up to one that is always right. */
  async tryScreened<F extends Feed>(feeds: F[], screened: Outcome[], likeliest: Tried): Promise<Tried<F>[]> {
    const where = (test: (outcome: Outcome, feed: F) => unknown): F[] =>
      feeds.filter((feed, i) => feed !== likeliest.feed && screened[i] && test(screened[i], feed));
    const right = where(
      (outcome, feed) => outcome.end === 'returned' && this.triedOnFirst(feed, outcome).passRate === 1,
    );
    const exact = where((outcome) => outcome.end === 'returned' && !outcome.unread);
    // A program may answer rightly on its way to reading something else, as when it takes a length for a count of tests.
    const best = where((outcome, feed) => right.includes(feed) && readsExactly(outcome));
    const budget = this.#screeningBudget(likeliest) * LONGEST_PROBE_FACTOR;
    // A program that has read all of its input may only now be setting up a table of a fixed size.
    const costly = where((outcome) => outcome.end === 'steps' && readsExactly(outcome));
    const tries = [
      ...[...new Set([...best, ...right, ...exact])].slice(0, MAX_TRIED).map((feed) => ({ feed, budget })),
      ...costly.slice(0, MAX_COSTLY_TRIES).map((feed) => ({ feed, budget: Math.max(budget, MAX_STEPS_FOR_A_GUESS) })),
    ];
    const tried: Tried<F>[] = [];
    const { program } = this.#callee;
    const limit = program.work + MAX_WORK;
    for (const one of tries) {
      tried.push(await this.try(one.feed, one.budget));
      if (tried[tried.length - 1].passRate === 1 || program.work > limit) break;
    }
    return tried;
  }

  async tryEach<F extends Feed>(feeds: F[], likeliest: Tried): Promise<Tried<F>[]> {
    return likeliest.passRate === 1 ? [] : this.tryScreened(feeds, await this.screen(feeds, likeliest), likeliest);
  }
}
