import { type Mistake, type Model, matchesModel, textOf } from '../../grader/model/exercise/index.ts';
import { lcsLength } from '../../reference/lcs.ts';
import { substringLength, substringTable } from '../../reference/substring.ts';
import { FALSY_MEMO } from '../common/falsy-memo.ts';
import { givesOn } from '../common/gives-on.ts';
import { everyWayRound, fillTable, holdsTable, missingAnEnd } from '../common/pair-models.ts';
import { excessOf, IGNORES_ORDER, LOSES_ONE } from '../common/pair-probes.ts';
import type { Pair } from '../common/string-pairs.ts';
import { badTraceback, statesRightValue } from '../common/traceback.ts';

function commonPrefix(x: string, y: string): number {
  let length = 0;
  while (length < x.length && x[length] === y[length]) length++;
  return length;
}

/** From each place in x, follows only the first place in y that has the same character. */
const followsFirstMatch: Model<Pair> = (x, y) =>
  Math.max(
    ...[...x].map((letter, i) => (y.includes(letter) ? commonPrefix(x.slice(i), y.slice(y.indexOf(letter))) : 0)),
  );

function onlyFirstMatch(x: string, y: string): number {
  const i = [...x].findIndex((letter) => y.includes(letter));
  return i < 0 ? 0 : commonPrefix(x.slice(i), y.slice(y.indexOf(x[i])));
}

const stretchRule = (matches: boolean, diagonal: number): number => (matches ? diagonal + 1 : 0);
const neverResets: Model<Pair> = (...pair) =>
  fillTable(
    pair,
    () => 0,
    (matches, diagonal) => diagonal + Number(matches),
  ).largest;

export const LENGTH_MISTAKES: Mistake<Pair>[] = [
  {
    id: 'not-contiguous',
    message:
      'You let the characters be apart, as in a subsequence. A substring ends at the first mismatch: what should a cell hold where the two characters differ?',
    shows: async (evidence) =>
      matchesModel(evidence, [lcsLength, neverResets]) ||
      (excessOf(evidence) > 0 &&
        givesOn(evidence, [
          ['axbxc', 'aybyc', 3],
          ['abcd', 'dcba', 1],
        ])),
  },
  {
    id: 'last-cell',
    isSlip: true,
    message:
      'You return the last cell, which is only the stretch at the very end of both strings. The longest one can end anywhere in the table.',
    shows: (evidence) => matchesModel(evidence, everyWayRound(commonPrefix)),
  },
  {
    id: 'greedy',
    message:
      'You follow only the first match that you find. A later occurrence of the same character may start a longer stretch, so every pair of places needs a look.',
    shows: (evidence) => matchesModel(evidence, [followsFirstMatch, onlyFirstMatch].flatMap(everyWayRound)),
  },
  {
    id: 'off-by-one',
    isSlip: true,
    message:
      'The first or last character of a string is never looked at. Row i stands for the first i characters, so its own is x[i - 1]: check where each loop starts and ends.',
    shows: (evidence) => matchesModel(evidence, missingAnEnd(substringLength)),
  },
  {
    id: 'base-case',
    isSlip: true,
    message: "The table's border is wrong. How long is the stretch that ends before a string has begun?",
    shows: (evidence) =>
      matchesModel(
        evidence,
        [1, -1].map(
          (border): Model<Pair> =>
            (...pair) =>
              fillTable(pair, () => border, stretchRule).largest,
        ),
      ),
  },
  IGNORES_ORDER,
  LOSES_ONE,
  FALSY_MEMO,
];

const CUTTING =
  'Your lengths are right, but you cut out the wrong characters. Remember where the largest cell is: a stretch of length k that ends in row i starts k characters earlier in x.';

export const TEXT_MISTAKES: Mistake<Pair>[] = [
  statesRightValue(CUTTING),
  ...LENGTH_MISTAKES,
  badTraceback(
    CUTTING,
    (answer) => textOf(answer) !== undefined,
    (cells, input) => holdsTable(cells, substringTable(...input)),
  ),
];
