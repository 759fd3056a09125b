// Runs each ladder as far as it takes to tell whether the bound holds, and names the worst growth.
import type { Growth, GrowthClass } from '../../model/exercise/growth.ts';
import { exceeds, growthAt } from '../../model/exercise/growth.ts';
import { boundAlong, workOf } from '../../model/exercise/sizes.ts';
import type { Subject } from '../subject.ts';
import { bestFit, DOUBLINGS, isExponential, isGaining, outgrows, outgrowsPowerBelow, STEPS } from './classify.ts';
import { Ladder, laddersAlong, sizesAlone } from './ladder.ts';

export interface TimeFinding {
  growth: Growth;
  /** The ladder that the class was read from. */
  ladder?: Ladder;
  /** The steps outgrow the bound, or a call on a ladder ran out of its budget. */
  isTooSlow: boolean;
  /** They do, but time is worth no points. */
  isExcused?: boolean;
  /** The class in each named size. `growth` is that in all together. */
  bySize?: Record<string, Growth>;
}

/** Below this many steps the next rung costs next to nothing, and above the other a bound that is broken stays so. */
const CHEAP_STEPS = 12_000;
const DECISIVE_STEPS = 1_000_000;
const FIRST_RUNGS = DOUBLINGS + 2;

/** Sizes that stand still are a factor of the bound too, so steps are counted in units of it. */
function breaksBound({ exercise }: Subject, ladder: Ladder, bound: GrowthClass): boolean {
  const { grows } = ladder.rungs;
  const points = ladder.points();
  const top = points.at(-1);
  const input = grows && top && ladder.trials.get(top.size)?.input;
  const unit = input ? workOf(exercise, input) / growthAt(boundAlong(exercise.time, grows), top.size) : 1;
  return outgrows(
    points.map(({ size, cost }) => ({ size, cost: cost / unit })),
    bound,
    STEPS,
  );
}

/** Whether the bound is broken. With `toTheTop`, a bound that seems kept is followed to the largest size too. */
async function runLadder(
  subject: Subject,
  ladder: Ladder,
  bound: GrowthClass,
  toTheTop: boolean,
): Promise<'kept' | 'broken' | 'exponential'> {
  const { sizes } = ladder.rungs;
  const isBroken = (): boolean => breaksBound(subject, ladder, bound);
  await ladder.run(sizes.slice(0, FIRST_RUNGS), subject.hasRunOut ? 'reduced' : 'ordinary');
  for (const [i, size] of sizes.entries()) {
    if (!ladder.trials.has(size)) {
      const points = ladder.points();
      const steps = (points.at(-1)?.cost ?? 0) - subject.setUpSteps;
      const isWanted = toTheTop || i < FIRST_RUNGS || steps < CHEAP_STEPS || isGaining(points, bound);
      if (isBroken() ? steps > DECISIVE_STEPS : !isWanted) break;
      await ladder.run([size], subject.hasRunOut ? 'reduced' : 'ordinary');
    }
    const trial = ladder.trials.get(size);
    if (!trial || trial.stopped === 'threw') break;
    if (!trial.stopped) continue;
    // The code is exponential, or steep, or merely has a large constant.
    const smaller = ladder.allSizes.filter((other) => other < size);
    await ladder.run(smaller, 'reduced');
    if (isExponential(ladder.points(smaller))) return 'exponential';
    if (isBroken() || trial.stopped !== 'steps' || subject.hasRunOut) return 'broken';
    await ladder.run([...smaller.filter((other) => ladder.trials.has(other)), size], 'full');
    if (ladder.cutOff) return isExponential(ladder.points(smaller)) ? 'exponential' : 'broken';
  }
  return isBroken() ? 'broken' : 'kept';
}

async function measure(subject: Subject, ladder: Ladder, bound: GrowthClass, toTheTop: boolean): Promise<TimeFinding> {
  const verdict = await runLadder(subject, ladder, bound, toTheTop);
  if (verdict === 'exponential') return { growth: verdict, ladder, isTooSlow: true };
  // The worst of many inputs may be bad luck, so a second ladder must agree.
  const second = verdict === 'broken' && !ladder.cutOff && ladder.rungs.redrawn?.();
  const isTooSlow =
    verdict === 'broken' &&
    !(second && (await runLadder(subject, new Ladder(subject, second), bound, true)) === 'kept');
  const isOver = isTooSlow && breaksBound(subject, ladder, bound);
  const points = ladder.points();
  const growth = bestFit(points, STEPS, (some) =>
    isOver ? exceeds(some, bound) && outgrowsPowerBelow(points, some) : isTooSlow || !exceeds(some, bound),
  );
  return { growth: isTooSlow && !exceeds(growth, bound) ? 'unknown' : growth, ladder, isTooSlow };
}

function isWorse(one: TimeFinding, other: TimeFinding): boolean {
  if (one.isTooSlow !== other.isTooSlow) return one.isTooSlow;
  return one.growth !== 'unknown' && (other.growth === 'unknown' || exceeds(one.growth, other.growth));
}

/** The worst of the ladders, and of what is known `already`. */
export async function measureTime(
  subject: Subject,
  ladders: Ladder[],
  already?: TimeFinding,
  toTheTop = false,
): Promise<TimeFinding> {
  let worst = already;
  for (const ladder of ladders.filter(({ rungs }) => rungs.measures !== 'space')) {
    if (worst?.growth === 'exponential') break;
    // Once the bound is broken, another ladder is worth its time only while it may show a worse class.
    const known = worst?.isTooSlow && worst.growth !== 'unknown' ? worst.growth : undefined;
    const finding = await measure(
      subject,
      ladder,
      known ?? boundAlong(subject.exercise.time, ladder.rungs.grows),
      toTheTop,
    );
    if (!worst || isWorse(finding, worst)) worst = finding;
  }
  return worst ?? { growth: 'unknown', isTooSlow: false };
}

/** Adds to what is known of all sizes `together` the growth in each alone, which must keep the bound too. */
export async function measureEachSize(
  subject: Subject,
  ladders: Ladder[],
  together: TimeFinding,
): Promise<TimeFinding> {
  let worst = together;
  for (const size of sizesAlone(ladders)) {
    if (worst.growth === 'exponential') break;
    const alone = await measureTime(subject, laddersAlong(ladders, size));
    const bySize = { ...worst.bySize, [size]: alone.growth };
    const growth = alone.growth === 'exponential' ? alone.growth : together.growth;
    worst = { ...(alone.isTooSlow && !worst.isTooSlow ? alone : worst), growth, bySize };
  }
  return worst;
}
