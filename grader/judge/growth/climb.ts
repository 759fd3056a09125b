import { exceeds, type GrowthClass, growthAt } from '../../model/exercise/growth.ts';
import type { Ladder } from './ladder.ts';
import { isExponential, type Reading, readGrowth } from './time-class.ts';

/** A class over the bound fails a student, so it must weigh this much and be read at successive sizes. */
const DECISIVE_WEIGHT = 0.15;
const READINGS_FOR_A_POWER = 2;
const READINGS_FOR_A_FAINT_SIGN = 3;

/** Shared by the climbs of one submission: once a call has used up the full budget, no other gets it. */
export interface Patience {
  isSpent: boolean;
}

/** The way up one ladder, and what its steps say so far. */
export class Climb {
  readonly ladder: Ladder;
  reading: Reading | undefined;
  isOverBudget = false;
  /** A call did not return, so there is no going higher. */
  isBlocked = false;

  readonly #bound: GrowthClass;
  readonly #patience: Patience;

  constructor(ladder: Ladder, bound: GrowthClass, patience: Patience) {
    this.ladder = ladder;
    this.#bound = bound;
    this.#patience = patience;
  }

  get canGoOn(): boolean {
    return !this.isBlocked && this.ladder.nextSize !== undefined;
  }

  /** Runs the first `count` rungs, or as many of them as finish. */
  async upTo(count: number): Promise<void> {
    const { ladder } = this;
    const sizes = ladder.sizes.slice(0, count);
    for (;;) {
      await ladder.run(sizes, this.#patience.isSpent ? 'brief' : 'modest');
      this.reading = this.#confirmedReading();
      const stuckAt = sizes.find((size) => ladder.stepsAt(size) === undefined);
      if (stuckAt === undefined) return;
      await this.#lookInto(stuckAt);
      if (this.isBlocked) return;
    }
  }

  /** A reading that is faint, or over the bound, is clear only once it is confirmed. */
  #confirmedReading(): Reading | undefined {
    const points = this.ladder.points();
    const reading = readGrowth(points);
    if (!reading?.clear) return reading;
    const earlier = (count: number): (Reading | undefined)[] =>
      Array.from({ length: count - 1 }, (_, i) => readGrowth(points.slice(0, -1 - i)));
    if (!exceeds(reading.growth, this.#bound)) {
      // A power that hardly shows yet may be luck.
      const isSteady = earlier(READINGS_FOR_A_FAINT_SIGN).every((one) => one?.clear && one.growth === reading.growth);
      return { ...reading, clear: reading.weight >= DECISIVE_WEIGHT || isSteady };
    }
    const isOnlyALogarithm = growthAt(reading.growth, 1024) < 100 * growthAt(this.#bound, 1024);
    const agree = earlier(isOnlyALogarithm ? READINGS_FOR_A_FAINT_SIGN : READINGS_FOR_A_POWER).every(
      (one) => one && exceeds(one.growth, this.#bound) && (one.clear || !isOnlyALogarithm),
    );
    return { ...reading, clear: agree && this.#isDecisive(reading) };
  }

  /** Counts that are still below the bound itself can rise steeply by luck, as when a search ends early. */
  #isDecisive({ growth, weight }: Reading): boolean {
    const points = this.ladder.points();
    const [first, last] = [points[0], points[points.length - 1]];
    return (
      growth === 'exponential' ||
      (weight >= DECISIVE_WEIGHT && last.steps - first.steps >= growthAt(this.#bound, last.size))
    );
  }

  /** A rung did not finish on a modest budget: the code is exponential, or steep, or merely has a large constant. */
  async #lookInto(size: number): Promise<void> {
    const { ladder } = this;
    const stopped = ladder.trials.get(size)?.stopped;
    this.isBlocked = true;
    if (stopped === undefined || stopped === 'threw') return;
    this.isOverBudget = true;
    const smaller = ladder.allSizes.filter((other) => other < size);
    await ladder.run(smaller, 'brief');
    if (this.#settleAsTooSteep(smaller) || stopped !== 'steps' || this.#patience.isSpent) return;
    await ladder.run([...smaller.filter((other) => ladder.trials.has(other)), size], 'full');
    this.isBlocked = ladder.stepsAt(size) === undefined;
    this.isOverBudget = this.isBlocked && ladder.cutOff !== undefined;
    this.#patience.isSpent = this.isOverBudget;
    if (this.isOverBudget) this.#settleAsTooSteep(smaller);
  }

  /** Running out of budget on the next rung is the confirmation that a steep reading needs. */
  #settleAsTooSteep(smaller: number[]): boolean {
    const reading: Reading | undefined = isExponential(this.ladder.points(smaller))
      ? { growth: 'exponential', clear: true, weight: 1 }
      : readGrowth(this.ladder.points());
    const isSettled = reading?.clear === true && this.#isDecisive(reading) && exceeds(reading.growth, this.#bound);
    if (isSettled) this.reading = reading;
    return isSettled;
  }
}
