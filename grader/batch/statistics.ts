import type { Row } from './rows.ts';

const BINS = 10;

const twoPlaces = (value: number): number => Math.round(value * 100) / 100;

export const scoresOf = (rows: Pick<Row, 'score'>[]): number[] => rows.flatMap(({ score }) => score ?? []);

export const meanOf = (scores: number[]): number => twoPlaces(scores.reduce((a, b) => a + b, 0) / scores.length);

export function medianOf(scores: number[]): number {
  const sorted = scores.toSorted((a, b) => a - b);
  return meanOf([Math.floor, Math.ceil].map((round) => sorted[round((sorted.length - 1) / 2)]));
}

/** Groups, the largest first. An item without a key is in none. */
export function countBy<T>(items: T[], keyOf: (item: T) => string | undefined): [key: string, items: T[]][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key === undefined) continue;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(item);
  }
  return [...groups].sort((a, b) => b[1].length - a[1].length);
}

/** Counts by tenths of the points, with full marks by themselves at the end. */
export function distribution(scores: number[], maxScore: number): number[] {
  const counts = new Array<number>(BINS + 1).fill(0);
  // The small addition keeps a score that is exactly on a boundary from falling below it.
  for (const score of scores)
    counts[score >= maxScore ? BINS : Math.min(BINS - 1, Math.floor((BINS * score) / maxScore + 1e-9))]++;
  return counts;
}
