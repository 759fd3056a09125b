import { type Drawing, type Grid, repeat } from '../../grader/model/exercise/index.ts';
import { matrixChainOrder, matrixChainTables } from '../../reference/matrix-chain.ts';

export function drawChain(dims: number[]): Drawing {
  const count = dims.length - 1;
  const { cost, split } = matrixChainTables(dims);
  const parts = (i: number, j: number): string[] =>
    i === j ? [] : [`${i},${j}`, ...parts(i, split[i][j]), ...parts(split[i][j] + 1, j)];
  const used = new Set(parts(1, count));
  const names = repeat(count, (i) => `A${i + 1}`);
  const triangle = (title: string, text: (i: number, j: number) => string): Grid => ({
    title,
    columns: names,
    rows: names.map((label, row) => ({
      label,
      cells: names.map((_, column) => ({
        text: column < row ? '' : text(row + 1, column + 1),
        marked: used.has(`${row + 1},${column + 1}`),
      })),
    })),
  });
  return {
    grids: [
      triangle("Least cost from the row's matrix to the column's", (i, j) => String(cost[i][j])),
      triangle('Best split: the last matrix of the left part', (i, j) => (i === j ? '-' : `A${split[i][j]}`)),
    ],
    notes: [
      names.map((name, i) => `${name} is ${dims[i]}×${dims[i + 1]}`).join(', '),
      'The marked cells are the products that the best bracketing makes.',
      `Cost ${cost[1][count]}: ${matrixChainOrder(dims)}`,
    ],
  };
}
