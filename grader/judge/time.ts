// Climbs the ladders as far as it takes to name the worst growth, and no further.
import { exceeds, type Growth, type GrowthClass, growthAt } from '../exercise/growth.ts';
import type { Ladder } from './ladder.ts';
import type { Subject } from './subject.ts';
import { isExponential, POINTS_NEEDED, type Reading, readGrowth, slope } from './time-class.ts';

export interface TimeFinding {
  growth: Growth;
  /** The ladder that the class was read from. */
  ladder?: Ladder;
  /** The growth is over the bound, or a call on a ladder ran out of its budget. */
  isTooSlow: boolean;
}

interface Climb {
  ladder: Ladder;
  reading?: Reading;
  isOverBudget?: boolean;
}

/** A class over the bound fails a student, so it must weigh this much and be read at successive sizes. */
const DECISIVE_WEIGHT = 0.15;
const READINGS_FOR_A_POWER = 2;
const READINGS_FOR_A_LOGARITHM = 3;

const EXPONENTIAL: Reading = { growth: 'exponential', clear: true, weight: 1 };

/** The reading of the points so far. One over the bound is clear only once it is confirmed. */
function readLadder(ladder: Ladder, bound: GrowthClass): Reading | undefined {
  const points = ladder.points();
  const reading = readGrowth(points);
  if (!reading?.clear || !exceeds(reading.growth, bound)) return reading;
  const isOnlyALogarithm = growthAt(reading.growth, 1024) < 100 * growthAt(bound, 1024);
  const earlier = Array.from(
    { length: (isOnlyALogarithm ? READINGS_FOR_A_LOGARITHM : READINGS_FOR_A_POWER) - 1 },
    (_, i) => readGrowth(points.slice(0, -1 - i)),
  );
  const isConfirmed = earlier.every((one) => one && exceeds(one.growth, bound) && (one.clear || !isOnlyALogarithm));
  return { ...reading, clear: isConfirmed && reading.weight >= DECISIVE_WEIGHT };
}

/** A noisy family that lies below a settled one, and is no steeper, cannot be the worst. */
function isBelow({ ladder }: Climb, settled: Climb | undefined): boolean {
  const points = ladder.points();
  const [from, to] = [points.at(-3), points.at(-1)];
  if (!settled?.reading || !from || !to) return false;
  const curve = [from, to].map(({ size }) => ({ size, steps: growthAt(settled.reading?.growth ?? '1', size) }));
  const top = settled.ladder.points().findLast(({ size }) => size <= to.size);
  const above = top && (top.steps * curve[1].steps) / growthAt(settled.reading.growth, top.size);
  return above !== undefined && to.steps <= above && slope(from, to) <= slope(curve[0], curve[1]) + 0.35;
}

class Climber {
  readonly #bound: GrowthClass;
  /** Some call has used up the full budget already, so no other gets it. */
  #isKnownSlow: boolean;

  constructor(bound: GrowthClass, isKnownSlow: boolean) {
    this.#bound = bound;
    this.#isKnownSlow = isKnownSlow;
  }

  /** Runs the ladder up to `count` rungs. Gives whether it got there. */
  async climb(climb: Climb, count: number): Promise<boolean> {
    const { ladder } = climb;
    for (let size = ladder.nextSize; size !== undefined && ladder.points().length < count; size = ladder.nextSize) {
      if (ladder.trials.has(size) && !(await this.#getPast(climb, size))) return false;
      const left = ladder.sizes.slice(0, count);
      const before = ladder.trials.size;
      await ladder.run(left, this.#isKnownSlow ? 'brief' : 'modest');
      climb.reading = readLadder(ladder, this.#bound);
      if (ladder.trials.size === before && ladder.nextSize === size) return false;
    }
    return true;
  }

  /** A rung did not finish on a modest budget: the code is exponential, or steep, or merely has a large constant. */
  async #getPast(climb: Climb, size: number): Promise<boolean> {
    const { ladder } = climb;
    const stopped = ladder.trials.get(size)?.stopped;
    if (stopped === 'threw') return false;
    climb.isOverBudget = true;
    const smaller = ladder.allSizes.filter((other) => other < size);
    await ladder.run(smaller, 'brief');
    if (isExponential(ladder.points(smaller))) climb.reading = EXPONENTIAL;
    const reading = readGrowth(ladder.points());
    if (
      climb.reading !== EXPONENTIAL &&
      reading?.clear &&
      reading.weight >= DECISIVE_WEIGHT &&
      exceeds(reading.growth, this.#bound)
    )
      climb.reading = reading;
    const isSettled = climb.reading?.clear && exceeds(climb.reading.growth, this.#bound);
    if (isSettled || stopped !== 'steps' || this.#isKnownSlow) return false;
    await ladder.run([...smaller.filter((other) => ladder.trials.has(other)), size], 'full');
    climb.isOverBudget = ladder.stepsAt(size) === undefined && ladder.cutOff !== undefined;
    this.#isKnownSlow = climb.isOverBudget;
    if (climb.isOverBudget && isExponential(ladder.points(smaller))) climb.reading = EXPONENTIAL;
    else climb.reading = readLadder(ladder, this.#bound);
    return ladder.stepsAt(size) !== undefined;
  }
}

const isWorse = (a: Climb, b: Climb | undefined): boolean =>
  a.reading !== undefined && (!b?.reading || exceeds(a.reading.growth, b.reading.growth));

/** With `toTheTop`, every size is run whether or not the class is clear before. */
export async function measureTime(
  subject: Subject,
  ladders: Ladder[],
  isKnownSlow: boolean,
  toTheTop = false,
): Promise<TimeFinding> {
  const bound = subject.exercise.time.growth;
  const climber = new Climber(bound, isKnownSlow);
  const climbs: Climb[] = ladders.filter(({ measures }) => measures !== 'space').map((ladder) => ({ ladder }));
  const canGoOn = new Set<Climb>();
  for (const climb of climbs) {
    if (await climber.climb(climb, toTheTop ? climb.ladder.sizes.length : POINTS_NEEDED)) canGoOn.add(climb);
    if (climb.reading === EXPONENTIAL) return { growth: 'exponential', ladder: climb.ladder, isTooSlow: true };
  }
  const lastSteps = ({ ladder }: Climb): number => ladder.points().slice(0, POINTS_NEEDED).at(-1)?.steps ?? 0;
  let worst: Climb | undefined;
  let worstUnclear: Climb | undefined;
  for (const climb of climbs.toSorted(
    (a, b) => Number(canGoOn.has(a)) - Number(canGoOn.has(b)) || lastSteps(b) - lastSteps(a),
  )) {
    const isOpen = (): boolean => !climb.reading?.clear && !isBelow(climb, worst);
    const isOverBound = worst?.reading && exceeds(worst.reading.growth, bound);
    let mayClimb = canGoOn.has(climb) && !(isOverBound && !isWorse(climb, worst));
    while (mayClimb && isOpen() && climb.ladder.nextSize !== undefined)
      mayClimb = await climber.climb(climb, climb.ladder.points().length + 1);
    if (climb.reading?.clear && isWorse(climb, worst)) worst = climb;
    else if (isOpen() && isWorse(climb, worstUnclear)) worstUnclear = climb;
  }
  const isOverBound = worst?.reading !== undefined && exceeds(worst.reading.growth, bound);
  const overBudget = climbs.find(({ isOverBudget }) => isOverBudget);
  if (worst?.reading && (isOverBound || (!overBudget && !(worstUnclear && isWorse(worstUnclear, worst))))) {
    return { growth: worst.reading.growth, ladder: worst.ladder, isTooSlow: isOverBound };
  }
  // Code that is over its budget has failed already, so the nearest class can do no harm and says more than none.
  const nearest =
    overBudget?.reading && exceeds(overBudget.reading.growth, bound) ? overBudget.reading.growth : 'unknown';
  return { growth: nearest, ladder: (overBudget ?? worstUnclear)?.ladder, isTooSlow: overBudget !== undefined };
}
