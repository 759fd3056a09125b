// Climbs the ladders as far as it takes to name the worst growth, and no further.
import { exceeds, type Growth, growthAt } from '../../model/exercise/growth.ts';
import type { Subject } from '../subject.ts';
import { Climb } from './climb.ts';
import type { Ladder } from './ladder.ts';
import { POINTS_NEEDED, slope } from './time-class.ts';

export interface TimeFinding {
  growth: Growth;
  /** The ladder that the class was read from. */
  ladder?: Ladder;
  /** The growth is over the bound, or a call on a ladder ran out of its budget. */
  isTooSlow: boolean;
}

/** How much steeper than a settled class a noisy family may look, as an exponent. */
const SLOPE_NOISE = 0.35;

/** A noisy family that lies below a settled one, and is no steeper or can go no further, is not the worst. */
function isBelow({ ladder }: Climb, settled: Climb | undefined): boolean {
  const points = ladder.points();
  const [from, to] = [points.at(-3), points.at(-1)];
  const growth = settled?.reading?.growth;
  const top = to && settled?.ladder.points().findLast(({ size }) => size <= to.size);
  if (!from || !to || !growth || !top) return false;
  const [low, high] = [from, to].map(({ size }) => ({
    size,
    steps: (top.steps * growthAt(growth, size)) / growthAt(growth, top.size),
  }));
  return to.steps <= high.steps && (ladder.nextSize === undefined || slope(from, to) <= slope(low, high) + SLOPE_NOISE);
}

function isWorse({ reading }: Climb, than: Climb | undefined): boolean {
  return reading !== undefined && (!than?.reading || exceeds(reading.growth, than.reading.growth));
}

/** Those that cannot go on come first, then the costliest, since either is likely to settle the class for the rest. */
function inOrderOfPromise(climbs: Climb[]): Climb[] {
  const cost = ({ ladder }: Climb): number => ladder.points().slice(0, POINTS_NEEDED).at(-1)?.steps ?? 0;
  return climbs.toSorted((a, b) => Number(b.isBlocked) - Number(a.isBlocked) || cost(b) - cost(a));
}

/** With `toTheTop`, every size is run whether or not the class is clear before. */
export async function measureTime(
  subject: Subject,
  ladders: Ladder[],
  hasRunOut: boolean,
  toTheTop = false,
): Promise<TimeFinding> {
  const bound = subject.exercise.time.growth;
  const isOverBound = (climb?: Climb): boolean => exceeds(climb?.reading?.growth ?? 'unknown', bound);
  const finding = (
    climb: Climb | undefined,
    isTooSlow: boolean,
    growth: Growth = climb?.reading?.growth ?? 'unknown',
  ): TimeFinding => ({ growth, ladder: climb?.ladder, isTooSlow });
  const patience = { isSpent: hasRunOut };
  const climbs = ladders
    .filter(({ measures }) => measures !== 'space')
    .map((ladder) => new Climb(ladder, bound, patience));
  for (const climb of climbs) {
    await climb.upTo(toTheTop ? climb.ladder.sizes.length : POINTS_NEEDED);
    if (climb.reading?.growth === 'exponential') return finding(climb, true);
  }
  let worst: Climb | undefined;
  let worstUnclear: Climb | undefined;
  for (const climb of inOrderOfPromise(climbs)) {
    const isOpen = (): boolean => !climb.reading?.clear && !isBelow(climb, worst);
    const matters = !isOverBound(worst) || isWorse(climb, worst);
    while (matters && climb.canGoOn && isOpen()) await climb.upTo(climb.ladder.points().length + 1);
    if (climb.reading?.clear && isWorse(climb, worst)) worst = climb;
    else if (isOpen() && isWorse(climb, worstUnclear)) worstUnclear = climb;
  }
  if (isOverBound(worst)) return finding(worst, true);
  const overBudget = climbs.find(({ isOverBudget }) => isOverBudget);
  // Code that is over its budget has failed already, so the nearest class can do no harm and says more than none.
  if (overBudget) return finding(overBudget, true, isOverBound(overBudget) ? undefined : 'unknown');
  return worstUnclear && isWorse(worstUnclear, worst) ? finding(worstUnclear, false, 'unknown') : finding(worst, false);
}
