import type { Report } from '../../model/report.ts';

export interface WholePoints {
  score: number;
  maxScore: number;
}

/** Rounds each share down, then gives what `total` has left to the largest remainders, under each cap in turn. */
function apportion(total: number, shares: number[], ...caps: number[][]): number[] {
  const wholes = shares.map((share, i) => Math.min(Math.floor(share), caps[0][i]));
  let left = total - wholes.reduce((sum, whole) => sum + whole, 0);
  const order = [...shares.keys()].sort((a, b) => shares[b] - wholes[b] - (shares[a] - wholes[a]));
  for (const cap of caps) {
    for (const i of order) {
      if (left <= 0 || wholes[i] >= Math.min(cap[i], Math.ceil(shares[i]))) continue;
      wholes[i]++;
      left--;
    }
  }
  return wholes;
}

/**
 * Each result's points as integers. The total is rounded once, and never up to full marks; the results then add up
 * to it. Rounding each by itself could cost a point for every exercise. An ungraded report is 0 of 0 throughout.
 */
export function wholePoints({ score, maxScore, results }: Report): WholePoints[] {
  if (score === null) return results.map(() => ({ score: 0, maxScore: 0 }));
  const worths = results.map((result) => result.maxScore);
  const most = Math.ceil(maxScore);
  const maxima = apportion(most, worths, worths.map(Math.ceil));
  if (score === maxScore) return maxima.map((maximum) => ({ score: maximum, maxScore: maximum }));
  const belowFull = results.map(({ verdict }, i) => (verdict === 'accepted' ? maxima[i] : Math.max(0, maxima[i] - 1)));
  const earned = results.map((result) => result.score ?? 0);
  const scores = apportion(Math.min(Math.round(score), most - 1), earned, belowFull, maxima);
  return scores.map((whole, i) => ({ score: whole, maxScore: maxima[i] }));
}
