import type { Drawing, Grid } from '../../grader/model/exercise/index.ts';
import { lisTable } from '../../reference/lis.ts';

export function drawLis(a: number[]): Drawing {
  const { lengths, previous, chain } = lisTable(a);
  const row = (label: string, values: (number | string)[]): Grid['rows'][number] => ({
    label,
    cells: values.map((value, i) => ({ text: String(value), marked: chain.includes(i) })),
  });
  return {
    grids: [
      {
        title: 'T(i) is the length of the longest increasing subsequence that ends at index i',
        columns: a.map((_, i) => String(i)),
        rows: [
          row('a[i]', a),
          row('T(i)', lengths),
          row(
            'after',
            previous.map((index) => (index < 0 ? '-' : index)),
          ),
        ],
      },
    ],
    notes: [
      ...(a.length > 0
        ? [`From the largest T(i), each index comes after the next: ${chain.toReversed().join(' → ')}`]
        : []),
      `Length ${chain.length}: [${chain.map((i) => a[i]).join(', ')}]`,
    ],
  };
}
