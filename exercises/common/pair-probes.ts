// Mistakes on two strings that a few chosen inputs show, also where a second fault keeps any model from matching.

import { type Evidence, type Mistake, worth } from '../../grader/model/exercise/index.ts';
import { givesOn } from './gives-on.ts';
import type { Pair } from './string-pairs.ts';

/** By how much the length on the shown failure is too great. It is NaN if that gave none. */
export const excessOf = ({ shown }: Evidence<Pair>): number =>
  shown ? (worth(shown) ?? Number.NaN) - shown.expected : Number.NaN;

export const IGNORES_ORDER: Mistake<Pair> = {
  id: 'ignores-order',
  message:
    'You count the characters that both strings have, in whatever order. They must come in the same order in both: on "abc" and "cba" only one can be kept.',
  shows: async (evidence) =>
    !Number.isNaN(excessOf(evidence)) &&
    givesOn(evidence, [
      ['abc', 'cba', 3],
      ['abcde', 'edcba', 5],
      ['abc', 'xyz', 0],
    ]),
};

export const LOSES_ONE: Mistake<Pair> = {
  id: 'off-by-one',
  message:
    'Even on two equal strings you lose one character, so the first or the last is left out. Check where each loop starts and ends.',
  shows: async (evidence) =>
    excessOf(evidence) === -1 &&
    givesOn(evidence, [
      ['abc', 'abc', 2],
      ['abcde', 'abcde', 4],
      ['abcdefg', 'abcdefg', 6],
    ]),
};
