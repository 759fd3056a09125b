import {
  type Check,
  checkLength,
  checkNumber,
  defineExercise,
  type Exercise,
  wrong,
} from '../../grader/model/exercise/index.ts';
import { CHECKERS } from '../checkers.ts';
import { SEQUENCE_CONVENTIONS } from './conventions.ts';
import { drawLis } from './draw.ts';
import {
  FAST_LIST_GENERATORS,
  FAST_LIST_LADDER,
  LIST_GENERATORS,
  LIST_LADDER,
  type List,
  listConstraints,
} from './inputs.ts';
import { LENGTH_MISTAKES, SEQUENCE_MISTAKES } from './mistakes.ts';
import { lisRecurrence } from './recurrence.ts';

const INCREASING =
  'It keeps the order of a, may skip elements, and has each value greater than the one before: equal values do not count.';

const WORKED: { input: List; answer: number[] }[] = [
  { input: [[3, 1, 4, 1, 5, 9, 2, 6]], answer: [3, 4, 5, 9] },
  { input: [[2, 2, 2]], answer: [2] },
  { input: [[7, 11, -5, -2, 15, 1, 16, 6, 7, 11, 8, 9, 0]], answer: [-5, -2, 1, 6, 7, 8, 9] },
];

const USUAL = /^(lis|longestincreasingsub(sequence|seq)|lengthoflis)$/;
const LOOSE =
  /increasing|longestinc|incr?sub|^(get|find|compute|calc\w*|print|length|len|my|solve|fast|memo\w*|dp|\w*of)?lis(?!t|p)|lis\d*$/;

const COMMON = {
  problem: 'lis',
  usualNames: [USUAL, LOOSE],
  parameters: [{ name: 'a', type: 'number[]' }],
  constraints: listConstraints(1000),
  generators: LIST_GENERATORS,
  ladder: LIST_LADDER,
  time: { growth: 'n^2' },
  draw: drawLis,
  recurrence: lisRecurrence,
} satisfies Partial<Exercise<List>>;

const LENGTH = {
  ...COMMON,
  returns: 'number',
  examples: WORKED.map(({ input, answer }) => ({ input, answer: answer.length })),
  check: checkNumber,
  mistakes: LENGTH_MISTAKES,
} satisfies Partial<Exercise<List>>;

function checkIncreasing(answer: unknown, expected: number, input: List): Check {
  if (!Array.isArray(answer) || !answer.every((value) => typeof value === 'number'))
    return wrong('not an array of numbers');
  const length = CHECKERS['increasing-subsequence'].value(answer, input, ['a']);
  return typeof length === 'string' ? wrong(length) : checkLength(length, expected);
}

export default [
  defineExercise<List>({
    ...LENGTH,
    id: 'lis-length',
    title: 'Longest increasing subsequence: the length',
    functionName: 'lisLength',
    statement: `Return the length of a longest strictly increasing subsequence of a. ${INCREASING}`,
  }),
  defineExercise<List>({
    ...COMMON,
    id: 'lis',
    title: 'Longest increasing subsequence',
    functionName: 'lis',
    returns: 'number[]',
    statement: `Return the values of any one longest strictly increasing subsequence of a, as an array. ${INCREASING}`,
    examples: WORKED,
    check: checkIncreasing,
    mistakes: SEQUENCE_MISTAKES,
    conventions: SEQUENCE_CONVENTIONS,
  }),
  defineExercise<List>({
    ...LENGTH,
    id: 'lis-fast',
    title: 'Longest increasing subsequence in n log n',
    functionName: 'lisFast',
    usualNames: [/(lis|increasing).*(fast|nlogn|binary|patience)|(fast|patience).*(lis|increasing)/, USUAL, LOOSE],
    statement: `Return the length of a longest strictly increasing subsequence of a, without comparing every pair. ${INCREASING}`,
    constraints: listConstraints(20_000),
    generators: FAST_LIST_GENERATORS,
    ladder: FAST_LIST_LADDER,
    time: { growth: 'n log n' },
  }),
];
