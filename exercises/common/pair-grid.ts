import type { DrawnCell, Grid } from '../../grader/model/exercise/index.ts';

/** A table with x down the rows and y along the columns, each after the empty prefix. */
export function pairGrid(title: string, x: string, y: string, cell: (i: number, j: number) => DrawnCell): Grid {
  const labels = (text: string): string[] => ['""', ...text.replaceAll(' ', '␣')];
  return {
    title,
    columns: labels(y),
    rows: labels(x).map((label, i) => ({ label, cells: labels(y).map((_, j) => cell(i, j)) })),
  };
}
