// Reads the live bytes at fixed shares of a call's steps, at three sizes, and names how they grow.
import { exceeds, type Growth, type GrowthClass } from '../exercise/growth.ts';
import type { Outcome } from '../run/messages.ts';
import type { Ladder } from './ladder.ts';
import type { Subject } from './subject.ts';

interface SpacePoint {
  size: number;
  bytes: number;
  family: string;
  depth: number;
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
/** Below this, a few objects more or less could pass for growth. */
const NOISE_BYTES = 200;
/** From this much growth on, they cannot change the class. */
const AMPLE_BYTES = 1500;
const SHARES = [0.55, 1];
const SHARES_WHEN_GRADED = [0.3, 0.55, 0.8, 1];
/** Unoptimised code is slow, so sizes that take more steps than this are left out. */
const MOST_STEPS = 4_000_000;

const BY_EXPONENT: GrowthClass[] = ['log n', 'n', 'n^2', 'n^3', 'n^4'];

/** The e for which a + b·n^e goes through all three points. */
function exponentOf([first, middle, last]: SpacePoint[]): number {
  const ratio = (last.bytes - first.bytes) / Math.max(middle.bytes - first.bytes, 1);
  const ratioAt = (e: number): number => (last.size ** e - first.size ** e) / (middle.size ** e - first.size ** e);
  let exponent = 0.01;
  while (exponent < 4.4 && ratioAt(exponent) < ratio) exponent += 0.01;
  return exponent;
}

export function readSpace(points: SpacePoint[]): { growth: Growth; clear: boolean } {
  const [first, middle, last] = points.map(({ bytes }) => bytes);
  if (last - first < NOISE_BYTES) return { growth: '1', clear: false };
  // One jump is a buffer or a table's capacity, not a trend.
  if (middle - first < NOISE_BYTES / 10) return { growth: 'unknown', clear: false };
  const exponent = exponentOf(points);
  // Lower-order terms, such as a header on each row, only ever pull the exponent down.
  const nearest = Math.floor(exponent + 0.45);
  return { growth: BY_EXPONENT[nearest], clear: Math.abs(exponent - nearest) <= 0.22 && last - first >= AMPLE_BYTES };
}

/** The worst of the ladders at each size. Empty if a call does not finish. */
async function measure(subject: Subject, ladders: Ladder[], sizes: number[]): Promise<SpacePoint[]> {
  const shares = subject.exercise.space ? SHARES_WHEN_GRADED : SHARES;
  const runs = sizes.flatMap((size) =>
    ladders.flatMap((ladder) => {
      const trial = ladder.trials.get(size);
      return trial ? { size, family: ladder.family, input: trial.input, steps: trial.outcome.steps } : [];
    }),
  );
  // The warm-up has every function compiled before the baseline is read.
  const inputs = [subject.exercise.examples[0].input, ...runs.map(({ input }) => input)];
  const checkpoints = [[1], ...runs.map(({ steps }) => shares.map((share) => Math.max(1, Math.floor(steps * share))))];
  await subject.load('depth');
  const outcomes: Outcome[] = (await subject.call(inputs, 'full', { checkpoints })).slice(1);
  if (outcomes.length < runs.length || outcomes.some(({ end }) => end !== 'returned')) return [];
  const points = runs.map(({ size, family }, i): SpacePoint => {
    const { bytes = 0, depth = 0, deepCalls = 0 } = outcomes[i];
    return { size, family, depth, deepCalls, bytes: bytes + depth * BYTES_PER_FRAME };
  });
  return sizes.map((size) => {
    const here = points.filter((point) => point.size === size);
    const most = (field: 'depth' | 'deepCalls'): number => Math.max(...here.map((point) => point[field]));
    return {
      ...here.reduce((a, b) => (b.bytes > a.bytes ? b : a)),
      depth: most('depth'),
      deepCalls: most('deepCalls'),
    };
  });
}

/** Sets of three sizes to try in turn, each a rung higher than the last. */
function windows(sizes: number[], isGraded: boolean): number[][] {
  const stride = sizes.length >= 5 ? 2 : 1;
  const all = sizes.slice(2 * stride).map((_, i) => [sizes[i], sizes[i + stride], sizes[i + 2 * stride]]);
  return isGraded ? all.slice(-2) : all;
}

async function classify(
  subject: Subject,
  ladders: Ladder[],
  isSlow: boolean,
): Promise<{ growth: Growth; points: SpacePoint[] }> {
  const isAffordable = (size: number): boolean =>
    ladders.every(
      (ladder) => (ladder.stepsAt(size) ?? Number.POSITIVE_INFINITY) <= MOST_STEPS + 2 * subject.setUpSteps,
    );
  let found: { growth: Growth; points: SpacePoint[] } = { growth: 'unknown', points: [] };
  if (ladders.length === 0) return found;
  for (const sizes of isSlow ? [] : windows(ladders[0].sizes, subject.exercise.space !== undefined)) {
    for (const ladder of ladders) await ladder.run(sizes, 'modest');
    const points = sizes.every(isAffordable) ? await measure(subject, ladders, sizes) : [];
    if (points.length === 0) break;
    const { growth, clear } = readSpace(points);
    found = { growth, points };
    if (clear) break;
  }
  if (found.points.length > 0) return found;
  // Slow code is measured at the sizes that it manages.
  const { sizes, allSizes } = ladders[0];
  const doubling = windows(sizes.filter(isAffordable), false).at(-1);
  if (!doubling)
    for (const ladder of ladders)
      await ladder.run(
        allSizes.filter((size) => size < (ladder.nextSize ?? sizes[2])),
        'brief',
      );
  const small = allSizes.filter(isAffordable);
  const chosen = doubling ?? (small.length >= 3 ? [small[0], small[small.length >> 1], small[small.length - 1]] : []);
  const points = chosen.length > 0 ? await measure(subject, ladders, chosen) : [];
  return points.length > 0 ? { growth: readSpace(points).growth, points } : found;
}

/** Top-down code makes a deep call for a good share of its subproblems. A recursive traceback makes one for each row. */
function isRecursive({ size, depth, deepCalls }: SpacePoint, isSlow: boolean): boolean {
  return depth >= size / 4 && (isSlow ? depth > 4 : deepCalls >= size ** 1.5 / 2);
}

export async function measureSpace(subject: Subject, allLadders: Ladder[], isSlow: boolean): Promise<SpaceFinding> {
  const bound = subject.exercise.space;
  const isStill = ({ family }: Ladder): boolean => bound?.flatOn?.includes(family) ?? false;
  const { growth, points } = await classify(
    subject,
    allLadders.filter(({ measures }) => measures === 'both'),
    isSlow,
  );
  const top = points.at(-1);
  const finding: SpaceFinding = {
    growth,
    points,
    isOverBound: bound !== undefined && exceeds(growth, bound.growth),
    isRecursive: top && isRecursive(top, isSlow),
  };
  for (const ladder of finding.isOverBound || !top ? [] : allLadders.filter(isStill)) {
    const still = await classify(subject, [ladder], false);
    const added = (still.points.at(-1)?.bytes ?? 0) - (still.points[0]?.bytes ?? 0);
    if (exceeds(still.growth, 'log n') && added >= AMPLE_BYTES)
      return { ...finding, points: still.points, isOverBound: true, growsOn: ladder.family };
  }
  return finding;
}
