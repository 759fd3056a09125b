import type { Drawing, DrawnCell } from '../../grader/model/exercise/index.ts';
import { pairGrid } from '../common/pair-grid.ts';
import { lcs, lcsTable } from './reference.ts';

export function drawLcs(x: string, y: string): Drawing {
  const table = lcsTable(x, y);
  const arrow = (i: number, j: number): DrawnCell['arrow'] => {
    if (i === 0 || j === 0) return undefined;
    if (x[i - 1] === y[j - 1]) return '↖';
    return table[i - 1][j] >= table[i][j - 1] ? '↑' : '←';
  };
  const path = new Set<string>();
  for (let i = x.length, j = y.length; i > 0 && j > 0; ) {
    path.add(`${i},${j}`);
    const step = arrow(i, j);
    if (step !== '←') i--;
    if (step !== '↑') j--;
  }
  const cell = (i: number, j: number): DrawnCell => ({
    text: String(table[i][j]),
    arrow: arrow(i, j),
    marked: path.has(`${i},${j}`),
  });
  return {
    grids: [pairGrid('LCS lengths of the prefixes: x down the rows, y along the columns', x, y, cell)],
    notes: [
      'The marked cells are the traceback from the last cell. Each ↖ on it is a character of the answer.',
      `Length ${table[x.length][y.length]}: ${JSON.stringify(lcs(x, y))}`,
    ],
  };
}
