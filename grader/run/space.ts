// Reads the peak of live memory at growing sizes, on the family of inputs that holds the most.

import type { SpaceEvidence } from '../model/evidence.ts';
import { exceeds, type GrowthClass } from '../model/exercise/growth.ts';
import { boundAlong } from '../model/exercise/sizes.ts';
import { BYTES, bestFit, DOUBLINGS, outgrows, type Point } from '../model/growth-classifier.ts';
import type { LadderGrowth } from './climb.ts';
import { type LadderRun, laddersAlong, sizesAlone, updated } from './ladder.ts';
import type { Tester } from './tester.ts';
import type { TimeRun } from './time.ts';

export interface SpaceRun {
  space: SpaceEvidence;
  /** Every ladder, with any further sizes that were run in order to read their memory. */
  ladders: LadderRun[];
}

/** The cost of a point is the peak in bytes, with the stack of calls and without `fixedBytes`. */
interface MemoryPoint extends Point {
  depth: number;
  recursiveCalls: number;
  /** What the code holds between calls. */
  fixedBytes: number;
}

/** A ladder, and the sizes at which its memory is to be read. */
interface Selection {
  ladder: LadderRun;
  sizes: number[];
}

const BYTES_PER_FRAME = 96;
/** Code runs slowly while it is measured, so sizes that take more steps than this are left out. */
const MAX_STEPS = 4_000_000;
const RUNGS = DOUBLINGS + 2;
/** Where a grade depends on the memory, reading it may take this many times as many steps. */
const GRADED_EFFORT = 10;

/** Gives one point for each selected size, or none at all if a call does not finish. */
async function read(tester: Tester, selections: Selection[]): Promise<MemoryPoint[]> {
  const sizes = selections.flatMap((selection) => selection.sizes);
  const outcomes = await tester.measure(
    selections.flatMap(({ ladder, sizes: own }) => own.flatMap((size) => ladder.trials.get(size) ?? [])),
  );
  if (outcomes.length < sizes.length || outcomes.some(({ end }) => end !== 'returned')) return [];
  return outcomes.map(({ bytes = 0, depth = 0, recursiveCalls = 0, fixedBytes = 0 }, i) => ({
    size: sizes[i],
    cost: Math.max(bytes, 0) + depth * BYTES_PER_FRAME,
    depth,
    recursiveCalls,
    fixedBytes,
  }));
}

/** Selects the largest sizes that are affordable. Where a grade depends on them, the ladder is run further for it. */
async function select(tester: Tester, start: LadderRun, isGraded: boolean): Promise<Selection> {
  let ladder = start;
  const sizes = ladder.rungs.sizes.slice(0, isGraded ? undefined : RUNGS + 1);
  const optional = tester.program.engine.maxMeasuredSteps * (isGraded ? GRADED_EFFORT : 1);
  const isAffordable = (size: number, i: number): boolean => {
    const max = Math.min(tester.affordable(MAX_STEPS), i < RUNGS ? MAX_STEPS : optional);
    return (ladder.stepsAt(size) ?? Number.POSITIVE_INFINITY) <= max + 2 * tester.setUpSteps;
  };
  for (const [i, size] of sizes.entries()) {
    if (!ladder.trials.has(size)) ladder = await ladder.extended(tester, [size], 'ordinary');
    if (!isAffordable(size, i)) break;
  }
  return { ladder, sizes: sizes.filter(isAffordable).slice(-RUNGS) };
}

/**
 * Reads the points of the family that holds the most. Each reading is costly, so the families are compared at their
 * last size but one. `tops` has a large point of each family.
 */
async function readWorst(
  tester: Tester,
  ladders: LadderRun[],
  isGraded: boolean,
): Promise<{ points: MemoryPoint[]; tops: MemoryPoint[]; family?: string; climbed: LadderRun[] }> {
  const all: Selection[] = [];
  for (const ladder of ladders) all.push(await select(tester, ladder, isGraded));
  const climbed = all.map(({ ladder }) => ladder);
  const reach = Math.max(...all.map(({ sizes }) => Math.min(sizes.length, DOUBLINGS + 1)));
  const [first, ...others] = all.filter(({ sizes }) => sizes.length >= Math.max(reach, 1));
  if (!first) return { tops: [], points: [], climbed };
  const comparedAt = ({ sizes }: Selection): number => Math.max(sizes.length - 2, 0);
  const rivals = others.map((other) => ({ ...other, sizes: [other.sizes[comparedAt(other)]] }));
  const readings = await read(tester, [first, ...rivals]);
  const compared = readings.filter((_, i) => i === comparedAt(first) || i >= first.sizes.length);
  // The first family has been read in full already, so another must hold clearly more to replace it.
  const perElement = compared.map(({ size, cost }, i) => cost / size / (i === 0 ? 1 : Math.sqrt(BYTES.drift)));
  const worst = others[perElement.indexOf(Math.max(...perElement)) - 1] ?? first;
  const points = worst === first ? readings.slice(0, first.sizes.length) : await read(tester, [worst]);
  return { tops: [...compared, ...points.slice(-1)], points, family: worst.ladder.rungs.family, climbed };
}

/** Top-down code calls itself for a good share of its subproblems. A recursion over rows does so only once a row. */
function isTopDown({ size, depth, recursiveCalls }: MemoryPoint, isSlow: boolean): boolean {
  return depth >= size / 4 && recursiveCalls >= (isSlow ? size / 2 : size ** 1.5 / 2);
}

/** Measures the ladders on which only `size` grows, or without a size those on which all do. */
async function measureAlong(
  tester: Tester,
  ladders: LadderRun[],
  time: LadderGrowth,
  size?: string,
): Promise<SpaceRun & { readings: MemoryPoint[] }> {
  const bound = tester.exercise.space && boundAlong(tester.exercise.space, size);
  const isSlow = time.status === 'broken';
  const isGraded = bound !== undefined && !isSlow;
  const listed = laddersAlong(ladders, size).filter(
    ({ rungs }) =>
      rungs.measures === 'both' ||
      (time.growth === 'exponential' && rungs.measures === 'time' && rungs.sizes.length > RUNGS),
  );
  const { tops, points, family, climbed } = await readWorst(tester, listed, isGraded);
  const isOver = bound !== undefined && outgrows(points, bound, BYTES);
  const isDeepening = points.at(-1)?.depth !== points[0]?.depth;
  // Memory cannot grow faster than the steps that fill it, and only a stack of calls grows as slowly as a logarithm.
  const max = time.growth === 'unknown' || !exceeds(time.growth, 'log n') || isOver ? 'exponential' : time.growth;
  const isPossible = (some: GrowthClass): boolean => !exceeds(some, max) && (some !== 'log n' || isDeepening);
  const growth = bestFit(points, BYTES, (some) => isPossible(some) && (!isGraded || exceeds(some, bound) === isOver));
  const isRecursive = tops.length > 0 ? tops.some((top) => isTopDown(top, isSlow)) : undefined;
  const fault = isOver ? 'growing' : undefined;
  return {
    space: { growth, family, points, fault, isRecursive },
    ladders: updated(ladders, climbed),
    readings: points,
  };
}

/** Looks for the ways to break the bound that the class does not show. `readings` are the points of that class. */
async function withHiddenFault(tester: Tester, run: SpaceRun, readings: MemoryPoint[]): Promise<SpaceRun> {
  const { space: bound, fullTable } = tester.exercise;
  let { ladders } = run;
  const faulted = (fault: Partial<SpaceEvidence>): SpaceRun => ({ space: { ...run.space, ...fault }, ladders });
  if (!bound || readings.length === 0) return run;
  const withFixed = readings.map(({ size, cost, fixedBytes }) => ({ size, cost: cost + fixedBytes }));
  if (fullTable && exceeds(fullTable.growth, bound.growth) && withFixed[0].cost >= fullTable.cells)
    return faulted({ growth: fullTable.growth, points: withFixed, fault: 'fixed-table' });
  for (const ladder of run.ladders.filter(({ rungs }) => bound.flatOn?.includes(rungs.family))) {
    const { points, climbed } = await readWorst(tester, [ladder], true);
    ladders = updated(ladders, climbed);
    // Less than half a byte for each element is no copy of anything.
    const [from, to] = [points[0], points[points.length - 1]];
    if (from && to.cost - from.cost >= (to.size - from.size) / 2)
      return faulted({ family: ladder.rungs.family, points, fault: 'not-flat' });
  }
  return { ...run, ladders };
}

export async function measureSpace(tester: Tester, time: TimeRun): Promise<SpaceRun> {
  if (!tester.supports('space')) return { space: { growth: 'unknown', points: [] }, ladders: time.ladders };
  const together = await measureAlong(tester, time.ladders, time);
  let { space, ladders }: SpaceRun = together;
  for (const size of time.growth === 'exponential' ? [] : sizesAlone(ladders)) {
    const alone = await measureAlong(tester, ladders, time, size);
    const { growth, family, points, fault } = alone.space;
    const bySize = { ...space.bySize, [size]: growth };
    space = { ...space, ...(fault && !space.fault && { family, points, fault }), bySize };
    ladders = alone.ladders;
  }
  if (time.status === 'broken' || space.fault) return { space, ladders };
  return withHiddenFault(tester, { space, ladders }, together.readings);
}
