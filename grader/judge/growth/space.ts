// Reads the peak of live memory at growing sizes, on the family that holds the most.

import type { Growth, GrowthClass } from '../../model/exercise/growth.ts';
import { exceeds } from '../../model/exercise/growth.ts';
import { boundAlong } from '../../model/exercise/sizes.ts';
import type { Outcome } from '../../sandbox/messages.ts';
import type { Subject } from '../subject.ts';
import type { Point } from './classify.ts';
import { BYTES, bestFit, DOUBLINGS, outgrows } from './classify.ts';
import { type Ladder, laddersAlong, sizesAlone } from './ladder.ts';
import type { TimeFinding } from './time.ts';

interface SpacePoint extends Point {
  outcome: Outcome;
}

export interface SpaceFinding {
  growth: Growth;
  /** The class in each named size. `growth` is that in all together. */
  bySize?: Record<string, Growth>;
  family?: string;
  points: SpacePoint[];
  isOverBound: boolean;
  /** How the bound is broken, where the class does not show it: by following a size that it must not, or by a fixed table. */
  fault?: 'not-flat' | 'fixed-table';
  /** The work is done by calls that nest as deep as the input is long. Undefined if it could not be measured. */
  isRecursive?: boolean;
}

const BYTES_PER_FRAME = 96;
/** Measured code runs slowly, so sizes that take more steps than this are left out. */
const MAX_STEPS = 4_000_000;
const RUNGS = DOUBLINGS + 2;
const GRADED_EFFORT = 10;

/** One point for each of the rungs. Empty if a call does not finish. */
async function read(subject: Subject, rungs: [Ladder, number][]): Promise<SpacePoint[]> {
  const outcomes = await subject.measure(rungs.flatMap(([ladder, size]) => ladder.trials.get(size) ?? []));
  if (outcomes.length < rungs.length || outcomes.some(({ end }) => end !== 'returned')) return [];
  return outcomes.map((outcome, i) => ({
    size: rungs[i][1],
    cost: Math.max(outcome.bytes ?? 0, 0) + (outcome.depth ?? 0) * BYTES_PER_FRAME,
    outcome,
  }));
}

/** The largest sizes that are affordable. Where a grade depends on them, the ladder is run further for it. */
async function sizesToRead(subject: Subject, ladder: Ladder, isGraded: boolean): Promise<number[]> {
  const sizes = ladder.rungs.sizes.slice(0, isGraded ? undefined : RUNGS + 1);
  const optional = subject.program.engine.maxMeasuredSteps * (isGraded ? GRADED_EFFORT : 1);
  const isAffordable = (size: number, i: number): boolean => {
    const most = Math.min(subject.affordable(MAX_STEPS), i < RUNGS ? MAX_STEPS : optional);
    return (ladder.stepsAt(size) ?? Number.POSITIVE_INFINITY) <= most + 2 * subject.setUpSteps;
  };
  for (const [i, size] of sizes.entries()) {
    if (!ladder.trials.has(size)) await ladder.run([size], 'ordinary');
    if (!isAffordable(size, i)) break;
  }
  return sizes.filter(isAffordable).slice(-RUNGS);
}

/** Each reading is costly, so the families are compared at their last size but one. */
async function readWorst(subject: Subject, ladders: Ladder[], isGraded: boolean) {
  const all: { ladder: Ladder; sizes: number[] }[] = [];
  for (const ladder of ladders) all.push({ ladder, sizes: await sizesToRead(subject, ladder, isGraded) });
  const reach = Math.max(...all.map(({ sizes }) => Math.min(sizes.length, DOUBLINGS + 1)));
  const [first, ...others] = all.filter(({ sizes }) => sizes.length >= Math.max(reach, 1));
  if (!first) return { tops: [], points: [] };
  const along = ({ ladder, sizes }: typeof first): [Ladder, number][] => sizes.map((size) => [ladder, size]);
  const comparedAt = ({ sizes }: typeof first): number => Math.max(sizes.length - 2, 0);
  const readings = await read(subject, [...along(first), ...others.map((other) => along(other)[comparedAt(other)])]);
  const compared = readings.filter((_, i) => i === comparedAt(first) || i >= first.sizes.length);
  // The first is read already, so another must hold clearly more.
  const perElement = compared.map(({ size, cost }, i) => cost / size / (i === 0 ? 1 : Math.sqrt(BYTES.drift)));
  const worst = others[perElement.indexOf(Math.max(...perElement)) - 1] ?? first;
  const points = worst === first ? readings.slice(0, first.sizes.length) : await read(subject, along(worst));
  return { tops: [...compared, ...points.slice(-1)], points, family: worst.ladder.rungs.family };
}

/** Top-down code calls itself for a good share of its subproblems. A recursion over rows does so once for each. */
function isTopDown({ size, outcome: { depth = 0, recursiveCalls = 0 } }: SpacePoint, isSlow: boolean): boolean {
  return depth >= size / 4 && recursiveCalls >= (isSlow ? size / 2 : size ** 1.5 / 2);
}

/** On the ladders where only `size` grows, or where all do. */
async function measureAlong(subject: Subject, all: Ladder[], time: TimeFinding, size?: string): Promise<SpaceFinding> {
  const bound = subject.exercise.space && boundAlong(subject.exercise.space, size);
  const isGraded = bound !== undefined && !time.isTooSlow;
  const listed = laddersAlong(all, size).filter(
    ({ rungs }) =>
      rungs.measures === 'both' ||
      (time.growth === 'exponential' && rungs.measures === 'time' && rungs.sizes.length > RUNGS),
  );
  const { tops, points, family } = await readWorst(subject, listed, isGraded);
  const isOverBound = bound !== undefined && outgrows(points, bound, BYTES);
  const isDeepening = points.at(-1)?.outcome.depth !== points[0]?.outcome.depth;
  // Memory cannot grow faster than the steps that fill it, and only a stack of calls grows as slowly as a logarithm.
  const most = time.growth === 'unknown' || !exceeds(time.growth, 'log n') || isOverBound ? 'exponential' : time.growth;
  const isPossible = (some: GrowthClass): boolean => !exceeds(some, most) && (some !== 'log n' || isDeepening);
  const growth = bestFit(
    points,
    BYTES,
    (some) => isPossible(some) && (!isGraded || exceeds(some, bound) === isOverBound),
  );
  const isRecursive = tops.length > 0 ? tops.some((top) => isTopDown(top, time.isTooSlow)) : undefined;
  return { growth, family, points, isOverBound, isRecursive };
}

export async function measureSpace(subject: Subject, all: Ladder[], time: TimeFinding): Promise<SpaceFinding> {
  const { space: bound, fullTable } = subject.exercise;
  subject.onStage('measuring the memory');
  let finding = await measureAlong(subject, all, time);
  for (const size of time.growth === 'exponential' ? [] : sizesAlone(all)) {
    const { growth, isRecursive: _, ...alone } = await measureAlong(subject, all, time, size);
    const bySize = { ...finding.bySize, [size]: growth };
    finding = { ...finding, ...(alone.isOverBound && !finding.isOverBound && alone), bySize };
  }
  const { points } = finding;
  if (!bound || time.isTooSlow || finding.isOverBound || points.length === 0) return finding;
  const withFixed = points.map((point) => ({ ...point, cost: point.cost + (point.outcome.fixedBytes ?? 0) }));
  if (fullTable && exceeds(fullTable.growth, bound.growth) && withFixed[0].cost >= fullTable.cells)
    return { ...finding, growth: fullTable.growth, points: withFixed, isOverBound: true, fault: 'fixed-table' };
  for (const ladder of all.filter(({ rungs }) => bound.flatOn?.includes(rungs.family))) {
    const { points: along } = await readWorst(subject, [ladder], true);
    // Less than half a byte for each element is no copy of anything.
    const [from, to] = [along[0], along[along.length - 1]];
    if (from && to.cost - from.cost >= (to.size - from.size) / 2)
      return { ...finding, family: ladder.rungs.family, points: along, isOverBound: true, fault: 'not-flat' };
  }
  return finding;
}
