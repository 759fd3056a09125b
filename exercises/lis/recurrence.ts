import type { ExpectedCell } from '../../grader/model/exercise/index.ts';
import { lisTable } from '../../reference/lis.ts';

/** Reading from the other end with the comparison turned round finds the same subsequences. */
export const mirror = (a: number[]): number[] => a.map((value) => 0 - value).reverse();

/** The longest subsequence that ends at each index, and the longest that starts there. */
export function lisRecurrence(a: number[]): ExpectedCell[][] {
  const cells = (list: number[], indexOf: (i: number) => number, side: string): ExpectedCell[] => {
    const { lengths, previous } = lisTable(list);
    return lengths.map((value, i) => ({
      at: [indexOf(i)],
      value,
      because:
        previous[i] < 0
          ? `since there is no ${side}`
          : `one more than [${indexOf(previous[i])}], the best cell of a ${side}`,
    }));
  };
  return [
    cells(a, (i) => i, 'smaller value before it'),
    cells(mirror(a), (i) => a.length - 1 - i, 'larger value after it'),
  ];
}
