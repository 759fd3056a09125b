import type { Drawing, DrawnCell } from '../../grader/model/exercise/index.ts';
import { longestCommonSubstring, substringTable } from '../../reference/substring.ts';
import { pairGrid } from '../common/pair-grid.ts';

export function drawSubstring(x: string, y: string): Drawing {
  const table = substringTable(x, y);
  const answer = longestCommonSubstring(x, y);
  const [top, left] = [x.indexOf(answer), y.indexOf(answer)];
  const cell = (i: number, j: number): DrawnCell => ({
    text: String(table[i][j]),
    arrow: table[i][j] > 0 ? '↖' : undefined,
    marked: i - top === j - left && i > top && i <= top + answer.length,
  });
  return {
    grids: [
      pairGrid('Length of the common stretch that ends at each pair: x down the rows, y along the columns', x, y, cell),
    ],
    notes: [
      'The marked diagonal ends at the largest cell, wherever that is.',
      `Length ${answer.length}: ${JSON.stringify(answer)}`,
    ],
  };
}
