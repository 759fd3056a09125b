// Names the growth class of exact step counts. docs/complexity.md explains the method.
import type { GrowthClass } from '../../model/exercise/growth.ts';

export interface Point {
  size: number;
  steps: number;
}

export interface Reading {
  /** If it is not `clear`, this is the nearest class. */
  growth: GrowthClass;
  clear: boolean;
  /** The share of the last rise that the next lower class cannot explain. Near 0, that class would do as well. */
  weight: number;
}

export const POINTS_NEEDED = 5;

const POWERS: GrowthClass[] = ['1', 'n', 'n^2', 'n^3', 'n^4'];
const WITH_LOG: (GrowthClass | undefined)[] = ['log n', 'n log n', 'n^2 log n'];

/** Rises smaller than this share are noise. */
const FLAT = 0.02;

const differences = (values: number[]): number[] => values.slice(1).map((value, i) => value - values[i]);

/** Steps added per unit of n^power added, from each size to the next. A fixed set-up cancels out. */
function unitCosts(points: Point[], power: number): number[] {
  const units = differences(points.map(({ size }) => size ** power));
  return differences(points.map(({ steps }) => steps)).map((steps, i) => steps / units[i]);
}

/** How the unit cost changes as the size doubles: it settles, it gains a fixed amount, or the gain itself doubles. */
function trend(costs: number[]): { shape: 'settles' | 'logarithm' | 'multiplies' | 'unclear'; rise: number } {
  const rises = differences(costs).map((rise) => rise / Math.max(...costs.slice(-2).map(Math.abs), Number.MIN_VALUE));
  const [before, rise] = rises.slice(-2);
  const ratios = rises.every((one) => one > 0) ? rises.slice(1).map((one, i) => one / rises[i]) : [Number.NaN];
  if (ratios.every((ratio) => ratio >= 1.55) || (rise > 0.3 && before > 0.1 && rise > 1.3 * before))
    return { shape: 'multiplies', rise };
  if (rise > FLAT && ratios.every((ratio) => ratio > 0.85 && ratio < 1.18)) return { shape: 'logarithm', rise };
  const isFading = ratios.every((ratio) => ratio < 0.7) && rise < 0.1;
  return { shape: isFading || (rise <= FLAT && rise + before <= 2 * FLAT) ? 'settles' : 'unclear', rise };
}

/** Reads the last five points, whose sizes double. With three or four it gives the nearest class. */
export function readGrowth(allPoints: Point[]): Reading | undefined {
  const points = allPoints.slice(-POINTS_NEEDED);
  if (points.length < 3) return undefined;
  const isEnough = points.length === POINTS_NEEDED;
  const added = differences(points.map(({ steps }) => steps));
  if (added.slice(-3).every((steps) => steps <= 0)) return { growth: '1', clear: isEnough, weight: 1 };
  if (Math.max(...added.slice(-2)) <= 1.5 * Math.max(...added.slice(0, -2), 1))
    return { growth: 'log n', clear: isEnough, weight: 1 };
  let weight = 1;
  for (let power = 1; power < POWERS.length; power++) {
    const { shape, rise } = trend(unitCosts(points, power));
    const withLog = WITH_LOG[power];
    if (shape === 'settles') return { growth: POWERS[power], clear: isEnough, weight };
    if (shape === 'logarithm' && withLog) return { growth: withLog, clear: isEnough, weight: 1 };
    // Past the classes that have a logarithm, only a doubling gain leads to another class.
    if (shape !== 'multiplies' && rise < 0.35)
      return { growth: POWERS[power], clear: isEnough && !withLog && rise < 0.2, weight };
    weight = shape === 'multiplies' ? rise : 0;
  }
  return { growth: 'n^4', clear: false, weight };
}

/** The exponent that a power law would need between two points. */
export function slope(from: Point, to: Point): number {
  return Math.log(to.steps / from.steps) / Math.log(to.size / from.size);
}

/** No polynomial that the classes name gets this steep, and none keeps getting steeper. Give it finely spaced points. */
export function isExponential(points: Point[]): boolean {
  const setUp = points[0]?.steps ?? 0;
  const rising = points
    .slice(1)
    .map(({ size, steps }) => ({ size, steps: steps - setUp }))
    .filter(({ steps }) => steps > 0);
  const last = rising.at(-1);
  // Spans of half as much again even out the luck of a random input.
  const middle = last && rising.findLast(({ size }) => size <= last.size / 1.3);
  return last !== undefined && middle !== undefined && slope(middle, last) > 5.2;
}
