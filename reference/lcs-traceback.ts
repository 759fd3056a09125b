import { lcsTable } from './lcs.ts';
import { lcsLinearSpace } from './lcs-linear-space.ts';

/** A larger table would take more memory than it saves time. */
const MAX_CELLS = 2_000_000;

/** One longest common subsequence, by walking the table back. */
export function lcs(x: string, y: string): string {
  if (x.length * y.length > MAX_CELLS) return lcsLinearSpace(x, y);
  const table = lcsTable(x, y);
  const letters: string[] = [];
  let i = x.length;
  let j = y.length;
  while (i > 0 && j > 0) {
    if (x[i - 1] === y[j - 1]) {
      letters.push(x[i - 1]);
      i--;
      j--;
    } else if (table[i - 1][j] >= table[i][j - 1]) i--;
    else j--;
  }
  return letters.reverse().join('');
}
