// Ways in which a model of a mistake on two strings may be turned, since learners differ in which string leads.
import type { Model } from '../../grader/model/exercise/index.ts';
import type { Pair } from './string-pairs.ts';

export const reversed = (text: string): string => [...text].reverse().join('');

/** The model with either string first, the shorter or the longer first, and reading from either end. */
export function everyWayRound(model: Model<Pair>): Model<Pair>[] {
  const orders: Model<Pair>[] = [
    model,
    (x, y) => model(y, x),
    (x, y) => (x.length < y.length ? model(y, x) : model(x, y)),
    (x, y) => (x.length <= y.length ? model(y, x) : model(x, y)),
    (x, y) => (x.length > y.length ? model(y, x) : model(x, y)),
    (x, y) => (x.length >= y.length ? model(y, x) : model(x, y)),
  ];
  return [
    ...orders,
    ...orders.map(
      (order): Model<Pair> =>
        (x, y) =>
          order(reversed(x), reversed(y)),
    ),
  ];
}

/** The right solver, on strings of which an end is never looked at. */
export function missingAnEnd(solve: Model<Pair>): Model<Pair>[] {
  const models: Model<Pair>[] = [
    (x, y) => solve(x.slice(1), y),
    (x, y) => solve(x.slice(1), y.slice(1)),
    (x, y) => solve(x.slice(1), y.slice(0, -1)),
    // Indices that are one too high also compare the two `undefined`s past the ends, which are equal.
    (x, y) => solve(`${x.slice(1)}\0`, `${y.slice(1)}\0`),
  ];
  return models.flatMap(everyWayRound);
}

/** The last cell, or the largest, of a table with the given border and rule. */
export function fillTable(
  [x, y]: Pair,
  border: (i: number, j: number) => number,
  rule: (matches: boolean, diagonal: number, up: number, left: number) => number,
): { last: number; largest: number } {
  let above = Array.from({ length: y.length + 1 }, (_, j) => border(0, j));
  let largest = 0;
  for (let i = 1; i <= x.length; i++) {
    const row = [border(i, 0)];
    for (let j = 1; j <= y.length; j++) {
      row[j] = rule(x[i - 1] === y[j - 1], above[j - 1], above[j], row[j - 1]);
      largest = Math.max(largest, row[j]);
    }
    above = row;
  }
  return { last: above[y.length], largest };
}

/** Whether a student's table holds `table`, with or without its border, either way up. */
export function holdsTable(cells: unknown[], table: number[][]): boolean {
  const at = (i: number, j: number): unknown => (cells[i] as unknown[] | undefined)?.[j];
  const readers = [at, (i: number, j: number) => at(j, i)];
  return readers.some((read) =>
    [0, 1].some((shift) =>
      table.every((row, i) => row.every((value, j) => i === 0 || j === 0 || read(i - shift, j - shift) === value)),
    ),
  );
}
