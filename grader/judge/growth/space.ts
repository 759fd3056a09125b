// Reads the live bytes at fixed shares of a call's steps, at three sizes, and names how they grow.
import { exceeds, type Growth } from '../../model/exercise/growth.ts';
import type { Subject } from '../subject.ts';
import type { Ladder } from './ladder.ts';
import { AMPLE_BYTES, readSpace } from './space-class.ts';
import type { TimeFinding } from './time.ts';

interface SpacePoint {
  size: number;
  bytes: number;
  family: string;
  depth: number;
  /** Over all the families, at the largest size. */
  deepest: number;
  deepCalls: number;
}

export interface SpaceFinding {
  growth: Growth;
  points: SpacePoint[];
  isOverBound: boolean;
  /** Set if the bound was broken by memory that follows a size on which it must not depend. */
  growsOn?: string;
  /** The work is done by calls that nest as deep as the input is long. Undefined if it could not be measured. */
  isRecursive?: boolean;
}

const BYTES_PER_FRAME = 96;
const NOTABLY_MORE = 1.25;
const SHARES = [0.55, 1];
const SHARES_WHEN_GRADED = [0.3, 0.55, 0.8, 1];
/** Unoptimised code is slow, so sizes that take more steps than this are left out. Copying is as fast as ever. */
const MOST_STEPS = 4_000_000;
const COPIES_PER_STEP = 8;
const MOST_RUNGS_WHEN_SLOW = 6;
/** Smaller sizes can show a class, but are not enough to fail anyone by. */
const LEAST_DECISIVE_SIZE = 32;

type Reading = Pick<SpaceFinding, 'growth' | 'points'>;

const UNMEASURED: Reading = { growth: 'unknown', points: [] };

/** One point for each of the rungs, on a fresh load. Empty if a call does not finish. */
async function readRungs(subject: Subject, rungs: [Ladder, number][]): Promise<SpacePoint[]> {
  const shares = subject.exercise.space ? SHARES_WHEN_GRADED : SHARES;
  const trials = rungs.flatMap(([ladder, size]) => ladder.trials.get(size) ?? []);
  // The warm-up has every function compiled before the baseline is read.
  const inputs = [subject.exercise.examples[0].input, ...trials.map(({ input }) => input)];
  const checkpoints = [
    [1],
    ...trials.map(({ outcome }) => shares.map((share) => Math.max(1, Math.floor(outcome.steps * share)))),
  ];
  await subject.load('depth');
  const outcomes = (
    await subject.call(
      inputs,
      inputs.map((_, i) => (i === 0 ? 'glance' : 'full')),
      { checkpoints },
    )
  ).slice(1);
  if (outcomes.length < rungs.length || outcomes.some(({ end }) => end !== 'returned')) return [];
  return outcomes.map(({ bytes = 0, depth = 0, deepCalls = 0 }, i) => ({
    size: rungs[i][1],
    family: rungs[i][0].family,
    depth,
    deepest: depth,
    deepCalls,
    bytes: bytes + depth * BYTES_PER_FRAME,
  }));
}

/** The points of the worst ladder. Each reading costs a collection, so the others are read at the largest size alone. */
async function measure(subject: Subject, [first, ...others]: Ladder[], sizes: number[]): Promise<SpacePoint[]> {
  const along = (ladder: Ladder): [Ladder, number][] => sizes.map((size) => [ladder, size]);
  const read = await readRungs(subject, [
    ...along(first),
    ...others.map((other): [Ladder, number] => [other, sizes[2]]),
  ]);
  const tops = read.slice(2);
  if (tops.length === 0) return [];
  const worst = tops.reduce((so, next) =>
    next.bytes > so.bytes && next.bytes > NOTABLY_MORE * tops[0].bytes ? next : so,
  );
  const points =
    worst === tops[0] ? read.slice(0, 3) : await readRungs(subject, along(others[tops.indexOf(worst) - 1]));
  const deepCalls = Math.max(...tops.map((top) => top.deepCalls));
  const deepest = Math.max(...tops.map((top) => top.depth));
  return points.map((point) => ({ ...point, deepCalls, deepest }));
}

/** Sets of three sizes to try in turn, each a rung higher than the last. */
function windows(sizes: number[], isGraded: boolean): number[][] {
  const stride = sizes.length >= 5 ? 2 : 1;
  const all = sizes.slice(2 * stride).map((_, i) => [sizes[i], sizes[i + stride], sizes[i + 2 * stride]]);
  return isGraded ? all.slice(-2) : all;
}

function isAffordable(subject: Subject, ladder: Ladder, size: number): boolean {
  const steps = ladder.stepsAt(size);
  const copySteps = ladder.trials.get(size)?.outcome.copySteps ?? 0;
  return steps !== undefined && steps - copySteps + copySteps / COPIES_PER_STEP <= MOST_STEPS + 2 * subject.setUpSteps;
}

/** Measures the worst of the ladders, further up for as long as the class is unclear. */
async function classify(subject: Subject, ladders: Ladder[]): Promise<Reading> {
  let found = UNMEASURED;
  for (const sizes of windows(ladders[0]?.sizes ?? [], subject.exercise.space !== undefined)) {
    for (const ladder of ladders) await ladder.run(sizes, 'modest');
    if (!ladders.every((ladder) => sizes.every((size) => isAffordable(subject, ladder, size)))) break;
    const points = await measure(subject, ladders, sizes);
    if (points.length === 0) break;
    const { growth, clear } = readSpace(points);
    found = { growth, points };
    if (clear) break;
  }
  return found;
}

/** Slow code gets further on some families than on others, so each is measured at the sizes that it manages. */
async function classifyEach(subject: Subject, ladders: Ladder[], isExponential: boolean): Promise<Reading[]> {
  const readings: Reading[] = [];
  for (const ladder of ladders) {
    const reach = ladder.sizes.slice(0, MOST_RUNGS_WHEN_SLOW);
    if (!ladder.cutOff) await ladder.run(reach, isExponential || ladder.points().length < 3 ? 'brief' : 'modest');
    const managed = (sizes: number[]): number[] => sizes.filter((size) => isAffordable(subject, ladder, size));
    let sizes = windows(managed(reach), false).at(-1);
    if (!sizes && managed(reach).length > 0) {
      await ladder.run(
        ladder.allSizes.filter((size) => size < (ladder.nextSize ?? 0)),
        'brief',
      );
      const small = managed(ladder.allSizes);
      if (small.length >= 3) sizes = [small[0], small[small.length >> 1], small[small.length - 1]];
    }
    const points = sizes ? await measure(subject, [ladder], sizes) : [];
    if (points.length > 0) readings.push({ growth: readSpace(points, !isExponential).growth, points });
  }
  return readings;
}

/** Top-down code makes a deep call for a good share of its subproblems. A recursive traceback makes one for each row. */
function isRecursive({ size, deepest, deepCalls }: SpacePoint, isSlow: boolean): boolean {
  return deepest >= size / 4 && (isSlow ? deepest > 4 : deepCalls >= size ** 1.5 / 2);
}

function inLightOfTime({ growth, points }: Reading, time: Growth): Growth {
  if (time === 'exponential') {
    // At a dozen elements, doubling looks like a high power, and a short array like a constant.
    const isTiny = points.length > 0 && points[2].size < LEAST_DECISIVE_SIZE;
    if (isTiny && growth === '1') return 'unknown';
    return isTiny && growth === 'n^4' ? 'exponential' : growth;
  }
  // Memory cannot grow faster than the steps that fill it.
  return time !== 'unknown' && exceeds(time, 'log n') && exceeds(growth, time) ? time : growth;
}

export async function measureSpace(subject: Subject, all: Ladder[], time: TimeFinding): Promise<SpaceFinding> {
  const bound = subject.exercise.space;
  const ladders = all.filter(({ measures }) => measures === 'both');
  const together = time.isTooSlow ? UNMEASURED : await classify(subject, ladders);
  const readings =
    together.points.length > 0 ? [together] : await classifyEach(subject, ladders, time.growth === 'exponential');
  const isWorse = (a: Reading, b: Reading): boolean => b.growth === 'unknown' || exceeds(a.growth, b.growth);
  const worst = readings.reduce((so, next) => (isWorse(next, so) ? next : so), UNMEASURED);
  const growth = inLightOfTime(worst, time.growth);
  const finding: SpaceFinding = {
    growth,
    points: worst.points,
    isOverBound: bound !== undefined && exceeds(growth, bound.growth) && worst.points[2].size >= LEAST_DECISIVE_SIZE,
    isRecursive:
      readings.length > 0 ? readings.some(({ points }) => isRecursive(points[2], time.isTooSlow)) : undefined,
  };
  if (finding.isOverBound || readings.length === 0 || time.growth === 'exponential') return finding;
  for (const ladder of all.filter(({ family }) => bound?.flatOn?.includes(family))) {
    const { growth: along, points } = await classify(subject, [ladder]);
    if (exceeds(along, 'log n') && points[2].bytes - points[0].bytes >= AMPLE_BYTES) {
      return { ...finding, points, isOverBound: true, growsOn: ladder.family };
    }
  }
  return finding;
}
