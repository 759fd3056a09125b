// The checkers that an `exercise.json` may name. Each accepts any best answer, and goes by the model's for what is best.

import { type Checker, type Input, textOf } from '../grader/model/exercise/index.ts';
import { priceBracketing } from './matrix-chain/bracketing.ts';

export function isSubsequence(part: ArrayLike<unknown>, whole: ArrayLike<unknown>): boolean {
  let matched = 0;
  for (let i = 0; i < whole.length && matched < part.length; i++) if (whole[i] === part[matched]) matched++;
  return matched === part.length;
}

/** The first position whose value is not greater than the one before, or -1. */
export const firstDip = (values: number[]): number => values.findIndex((value, k) => k > 0 && !(values[k - 1] < value));

const firstList = (input: Input): number[] => input.find(Array.isArray) as number[];

const positionsFrom = (first: number): Checker => ({
  takes: 'number[]',
  returns: ['number[]'],
  value(answer, input) {
    const [places, a] = [answer as number[], firstList(input)];
    if (!places.every((place) => place - first in a)) return `not a list of positions, counted from ${first}`;
    if (firstDip(places) >= 0) return 'not a list of positions in rising order';
    const dip = firstDip(places.map((place) => a[place - first]));
    return dip < 0 ? places.length : `not increasing in the value at position ${places[dip]}`;
  },
});

export const CHECKERS: Record<string, Checker> = {
  'common-subsequence': {
    returns: ['string', 'number[]', 'string[]'],
    value(answer, input, names) {
      const part = answer as ArrayLike<unknown>;
      const lacking = input.findIndex(
        (whole) => typeof whole === typeof answer && !isSubsequence(part, whole as typeof part),
      );
      return lacking < 0 ? part.length : `not a subsequence of ${names[lacking]}`;
    },
  },
  'increasing-subsequence': {
    takes: 'number[]',
    returns: ['number[]'],
    value(answer, input, names) {
      const [values, a] = [answer as number[], firstList(input)];
      if (firstDip(values) >= 0) return `not increasing at position ${firstDip(values)}`;
      return isSubsequence(values, a) ? values.length : `not a subsequence of ${names[input.indexOf(a)]}`;
    },
  },
  'increasing-positions': positionsFrom(0),
  'increasing-positions-from-1': positionsFrom(1),
  bracketing: {
    takes: 'number[]',
    returns: ['string'],
    isCost: true,
    value(answer, input) {
      const priced = priceBracketing(textOf(answer) ?? '', firstList(input));
      return 'problem' in priced ? priced.problem : priced.cost;
    },
  },
};
