import type { ExpectedCell } from '../../grader/model/exercise/index.ts';
import { repeat } from '../../grader/model/exercise/index.ts';
import { matrixChainTables } from '../../reference/matrix-chain.ts';

/** Matrices counted from 1 or from 0, or intervals between places in dims. Short intervals come first. */
export function chainRecurrence(dims: number[]): ExpectedCell[][] {
  const count = dims.length - 1;
  const { cost, split } = matrixChainTables(dims);
  return [
    [0, 0],
    [1, 1],
    [1, 0],
  ].map(([rowShift, columnShift]) => {
    const at = (i: number, j: number): number[] => [i - rowShift, j - columnShift];
    const name = (i: number, j: number): string => `[${at(i, j).join('][')}]`;
    const cell = (i: number, j: number, k = split[i][j]): ExpectedCell => ({
      at: at(i, j),
      value: cost[i][j],
      because:
        i === j
          ? 'since one matrix needs no multiplying'
          : `which is ${name(i, k)} + ${name(k + 1, j)} + ${dims[i - 1]} × ${dims[k]} × ${dims[j]}`,
    });
    return repeat(count, (span) => repeat(count - span, (i) => cell(i + 1, i + 1 + span))).flat();
  });
}
