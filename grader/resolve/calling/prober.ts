// Runs code on a few short public cases, to see what comes out of it under one feed or another.

import { isDeepStrictEqual } from 'node:util';
import { MAIN } from '../../languages/language.ts';
import type { Case } from '../../model/cases/types.ts';
import { longestIn, repeat } from '../../model/exercise/inputs.ts';
import type { Exercise, Input } from '../../model/exercise/types.ts';
import { extentOf, STEP_ALLOWANCE } from '../../model/limits.ts';
import type { Outcome } from '../../sandbox/messages.ts';
import { type Callee, wholeResult } from './caller.ts';
import { type ChosenReading, chooseReading } from './choose-reading.ts';
import { canExpress, type Feed, receiverOf, wireArguments } from './feed.ts';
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
/** This leaves room for a table of 1,001 by 1,001. A helper that is given the wrong arguments often never ends. */
export const MAX_STEPS_FOR_A_GUESS = 2_500_000;
const MAX_DEPTH_FOR_A_GUESS = 500;
/** A table of a fixed size may need these steps, beyond twice what the likeliest feed took. */
const STEPS_FOR_A_GUESS = 5000;
/** Plain recursion needs this many times more steps on the longest probe than on the first. */
const LONGEST_PROBE_FACTOR = 100;

export function evenSample<T>(items: T[], count: number): T[] {
  return items.length <= count ? items : repeat(count, (i) => items[Math.floor((i * items.length) / count)]);
}

/** The worked examples, and short cases on which even wrong code is often right. */
export function probeCasesIn(cases: Case[]): ProbeCase[] {
  const isShort = (input: Input): boolean =>
    extentOf([input]) <= MAX_PROBED_ELEMENTS &&
    input.every((argument) => longestIn(argument) <= MAX_PROBED_ELEMENTS / input.length);
  const short = (group: string): Case[] => cases.filter((one) => one.group === group && isShort(one.input));
  return [
    ...cases.filter(({ group }) => group === 'examples').map((one) => ({ ...one, isExample: true })),
    ...Object.entries(PROBES_PER_GROUP).flatMap(([group, count]) => evenSample(short(group), count)),
  ];
}

/** Calls on a fresh load. With `isScreening` every call is made; otherwise one that is cut off stands for all after it. */
export async function runProbes(
  { program, name }: Callee,
  exercise: Exercise,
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
    const got = await program.call({
      ...receiver,
      ...wholeResult(exercise, extent),
      entry: name,
      inputs: batch.map(({ feed, input }) => wireArguments(feed, input)),
      budgets: batch.map(() => budget),
      maxDepth: MAX_DEPTH_FOR_A_GUESS,
      keepGoing: true,
    });
    outcomes.push(...got);
    const end = got.at(-1)?.end;
    if (end === 'backstop' || (!isScreening && end !== 'returned')) break;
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
    this.#maxSteps = callee.name === MAIN.name ? STEP_ALLOWANCE : MAX_STEPS_FOR_A_GUESS;
  }

  async probe(feed: Feed, cases: ProbeCase[], budget = this.#maxSteps): Promise<Probe[]> {
    const calls = cases.map(({ input }) => ({ feed, input }));
    const outcomes = await runProbes(this.#callee, this.#exercise, calls, Math.min(budget, this.#maxSteps));
    return cases.map((one, i) => ({ ...one, outcome: outcomes[i] }));
  }

  /** A feed on which the first call is cut off is tried no further, since such calls are slow. */
  async try<F extends Feed>(feed: F, budget?: number): Promise<Tried<F>> {
    const cases = this.#cases.filter(({ input }) => canExpress(feed, input));
    const first = await this.probe(feed, cases.slice(0, 1), budget);
    const { end, isStackOverflow, cause } = first[0].outcome;
    const isWorthMore = end === 'returned' || (end === 'threw' && !isStackOverflow && !cause);
    const probes = isWorthMore ? await this.probe(feed, cases, budget) : first;
    return { ...chooseReading(probes, this.#exercise), feed, probes };
  }

  /** Tries the feeds that return on the first case, those that are right on it first, up to one that is always right. */
  async tryEach<F extends Feed>(feeds: F[], likeliest: Tried): Promise<Tried<F>[]> {
    const { end, steps, isStackOverflow } = likeliest.probes[0].outcome;
    if (likeliest.passRate === 1 || end === 'backstop' || end === 'memory') return [];
    const budget = Math.min(STEPS_FOR_A_GUESS + (end === 'steps' || isStackOverflow ? 0 : 2 * steps), this.#maxSteps);
    const [first] = this.#cases;
    const calls = feeds.map((feed) => ({ feed, input: first.input }));
    const rates = (await runProbes(this.#callee, this.#exercise, calls, budget, true)).map((outcome) =>
      outcome.end === 'returned' ? chooseReading([{ ...first, outcome }], this.#exercise).passRate : -1,
    );
    const tried: Tried<F>[] = [];
    for (const feed of [1, 0].flatMap((rate) => feeds.filter((_, i) => rates[i] === rate)).slice(0, MAX_TRIED)) {
      tried.push(await this.try(feed, budget * LONGEST_PROBE_FACTOR));
      if (tried[tried.length - 1].passRate === 1) break;
    }
    return tried;
  }
}
