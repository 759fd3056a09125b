import {
  type Check,
  checkLength,
  checkNumber,
  defineExercise,
  textOf,
  wrong,
} from '../../grader/model/exercise/index.ts';
import { substringTable } from '../../reference/substring.ts';
import { pairLayouts } from '../common/pair-recurrence.ts';
import { PAIR_EXERCISE, type Pair, WORKED_PAIRS } from '../common/string-pairs.ts';
import { drawSubstring } from './draw.ts';
import { LENGTH_MISTAKES, TEXT_MISTAKES } from './mistakes.ts';

const SUBSTRING = 'A substring is a stretch of characters that are next to each other.';
const WORKED_ANSWERS = ['AB', 'AB', 'YX', 'B', 'AB', 'AB'];

const COMMON = {
  ...PAIR_EXERCISE,
  problem: 'substring',
  usualNames: [/^longestcommonsubstr(ing)?$/, /substr|^lcstr$|lcsuff/],
  ambiguousNames: /lcs|longestcommon(?!subseq)|commonsub$/,
  draw: drawSubstring,
  recurrence: (x: string, y: string) =>
    pairLayouts(substringTable(x, y), (i, j, at) =>
      x[i - 1] === y[j - 1]
        ? `one more than ${at(i - 1, j - 1)}, since x[${i - 1}] and y[${j - 1}] match`
        : `since x[${i - 1}] and y[${j - 1}] differ`,
    ),
};

function checkSubstring(answer: unknown, expected: number, [x, y]: Pair): Check {
  const text = textOf(answer);
  if (text === undefined) return wrong('not a string or an array of characters');
  if (!x.includes(text)) return wrong('not a substring of x');
  if (!y.includes(text)) return wrong('not a substring of y');
  return checkLength(text.length, expected);
}

export default [
  defineExercise<Pair>({
    ...COMMON,
    id: 'substring-length',
    title: 'Longest common substring: the length',
    functionName: 'substringLength',
    returns: 'number',
    statement: `Return the length of a longest common substring of x and y. ${SUBSTRING}`,
    examples: WORKED_PAIRS.map((input, i) => ({ input, answer: WORKED_ANSWERS[i].length })),
    check: checkNumber,
    mistakes: LENGTH_MISTAKES,
  }),
  defineExercise<Pair>({
    ...COMMON,
    id: 'substring',
    title: 'Longest common substring',
    functionName: 'longestCommonSubstring',
    returns: 'string',
    statement: `Return any one longest common substring of x and y, as a string or an array of characters. ${SUBSTRING}`,
    examples: WORKED_PAIRS.map((input, i) => ({ input, answer: WORKED_ANSWERS[i] })),
    check: checkSubstring,
    mistakes: TEXT_MISTAKES,
  }),
];
