import { lcsLastRow } from './lcs.ts';

const reversed = (text: string): string => text.split('').reverse().join('');

/** Where an optimal path through the table passes from the rows of `top` to those of `bottom`. */
function crossing(top: string, bottom: string, y: string): number {
  const before = lcsLastRow(top, y);
  const after = lcsLastRow(reversed(bottom), reversed(y));
  let best = 0;
  for (let j = 1; j <= y.length; j++) {
    if (before[j] + after[y.length - j] > before[best] + after[y.length - best]) best = j;
  }
  return best;
}

/** One longest common subsequence in O(m + n) space, by Hirschberg's divide and conquer. */
export function lcsLinearSpace(x: string, y: string): string {
  if (x.length === 0 || y.length === 0) return '';
  if (x.length === 1) return y.includes(x) ? x : '';
  const top = x.slice(0, x.length >> 1);
  const bottom = x.slice(x.length >> 1);
  const j = crossing(top, bottom, y);
  return lcsLinearSpace(top, y.slice(0, j)) + lcsLinearSpace(bottom, y.slice(j));
}
