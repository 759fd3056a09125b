import type { ExpectedCell } from '../../grader/model/exercise/index.ts';

/** A table of prefixes with its border and without, each also turned over. `because` explains an inner cell. */
export function pairLayouts(
  table: number[][],
  because: (i: number, j: number, at: (i: number, j: number) => string) => string,
): ExpectedCell[][] {
  return [0, 1].flatMap((shift) =>
    [false, true].map((isTurned) => {
      const at = (i: number, j: number): number[] => (isTurned ? [j - shift, i - shift] : [i - shift, j - shift]);
      const name = (i: number, j: number): string =>
        Math.min(i, j) < shift ? 'the empty prefix' : `[${at(i, j).join('][')}]`;
      const cells = table.flatMap((row, i) =>
        row.map((value, j) => ({
          at: at(i, j),
          value,
          because: i === 0 || j === 0 ? 'since one prefix is empty there' : because(i, j, name),
        })),
      );
      return cells.filter((cell) => Math.min(...cell.at) >= 0);
    }),
  );
}
