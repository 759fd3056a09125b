import { checkNumber, defineExercise, type Exercise, type Family } from '../../grader/model/exercise/index.ts';
import {
  PAIR_EXERCISE,
  PAIR_GENERATORS,
  PAIR_LADDER,
  type Pair,
  pairConstraints,
  USUAL_CELLS,
  WORKED_PAIRS,
} from '../common/string-pairs.ts';
import { checkSubsequence, checkTable, lcsRecurrence } from './check.ts';
import { LENGTH_CONVENTIONS, SEQUENCE_CONVENTIONS } from './conventions.ts';
import { drawLcs } from './draw.ts';
import { LENGTH_MISTAKES, SEQUENCE_MISTAKES, TABLE_MISTAKES } from './mistakes.ts';
import { lcsTable } from './reference.ts';

const SUBSEQUENCE =
  'A subsequence is what is left of a string when any of its characters are struck out and the rest keep their order.';
const WORKED_ANSWERS = ['BCB', 'BCBA', 'XYXP', 'BCBA', 'ABD', 'AB'];

const USUAL = /^(lcs|longestcommonsub(sequence|seq))$/;
const LOOSE = /lcs(?!ubstr|tr$|uff)|commonsub(?!str)|longestsubseq|longestcommon$/;

const COMMON = {
  ...PAIR_EXERCISE,
  problem: 'lcs',
  usualNames: [USUAL, LOOSE],
  draw: drawLcs,
  recurrence: lcsRecurrence,
};

const LENGTH = {
  ...COMMON,
  returns: 'number',
  examples: WORKED_PAIRS.map((input, i) => ({ input, answer: WORKED_ANSWERS[i].length })),
  check: checkNumber,
  conventions: LENGTH_CONVENTIONS,
  mistakes: LENGTH_MISTAKES,
} satisfies Partial<Exercise<Pair>>;

const SEQUENCE = {
  ...COMMON,
  returns: 'string',
  examples: WORKED_PAIRS.map((input, i) => ({ input, answer: WORKED_ANSWERS[i] })),
  check: checkSubsequence,
  conventions: SEQUENCE_CONVENTIONS,
  mistakes: SEQUENCE_MISTAKES,
} satisfies Partial<Exercise<Pair>>;

/** Where space is graded, one string may be far longer than the other, so that no square table of a fixed size will do. */
const LOPSIDED = {
  constraints: pairConstraints(5000),
  generators: {
    ...PAIR_GENERATORS,
    large: (random) => [
      ...PAIR_GENERATORS.large(random),
      [random.string(5000, 'ACGT'), random.string(20, 'ACGT')],
      [random.string(20, 'ACGT'), random.string(5000, 'ACGT')],
    ],
  },
} satisfies Partial<Exercise<Pair>>;

const STILL = { measures: 'space' as const, sizes: [256, 1024, 4096] };
const ONE_STRING_GROWS: Record<string, Family<Pair>> = {
  'only x grows': { ...STILL, make: (size, random) => [random.string(size, 'ACGT'), random.string(6, 'ACGT')] },
  'only y grows': { ...STILL, make: (size, random) => [random.string(6, 'ACGT'), random.string(size, 'ACGT')] },
};

export default [
  defineExercise<Pair>({
    ...LENGTH,
    id: 'lcs-length',
    title: 'Longest common subsequence: the length',
    functionName: 'lcsLength',
    statement: `Return the length of a longest common subsequence of x and y. ${SUBSEQUENCE}`,
  }),
  defineExercise<Pair>({
    ...SEQUENCE,
    id: 'lcs',
    title: 'Longest common subsequence',
    functionName: 'lcs',
    statement: `Return any one longest common subsequence of x and y, as a string or an array of characters. ${SUBSEQUENCE}`,
  }),
  defineExercise<Pair>({
    ...COMMON,
    id: 'lcs-table',
    title: 'Longest common subsequence: the table',
    functionName: 'lcsTable',
    usualNames: [/lcs.*(table|matrix|grid)|(table|matrix).*lcs/, USUAL, LOOSE],
    returns: 'number[][]',
    // The whole table is the answer, and must be sent back.
    constraints: pairConstraints(1000, USUAL_CELLS),
    statement:
      'Return the table of m + 1 rows and n + 1 columns in which cell [i][j] is the length of a longest common ' +
      `subsequence of the first i characters of x and the first j characters of y. ${SUBSEQUENCE}`,
    examples: [['ab', 'bab'] as Pair, ...WORKED_PAIRS].map((input) => ({ input, answer: lcsTable(...input) })),
    check: checkTable,
    mistakes: TABLE_MISTAKES,
  }),
  defineExercise<Pair>({
    ...LENGTH,
    id: 'lcs-memo',
    title: 'Longest common subsequence: top-down',
    functionName: 'lcsMemo',
    usualNames: [/(lcs|commonsubseq).*(memo|topdown)|(memo|topdown).*(lcs|commonsubseq)/, USUAL, LOOSE],
    statement:
      'Return the length of a longest common subsequence of x and y, by top-down recursion: a function that calls ' +
      `itself on smaller problems and remembers their answers. Loops that fill a table do not count. ${SUBSEQUENCE}`,
    technique: 'recursion',
  }),
  defineExercise<Pair>({
    ...LENGTH,
    ...LOPSIDED,
    id: 'lcs-min-space',
    title: 'Longest common subsequence: the length in least space',
    functionName: 'lcsMinSpace',
    usualNames: [/(lcs|commonsubseq).*(space|rows?$|optimi[sz]ed)|space.*(lcs|commonsubseq)/, USUAL, LOOSE],
    statement:
      'Return the length of a longest common subsequence of x and y, with memory that grows only with the shorter ' +
      `of the two. A copy of the longer one, such as its characters in an array, is too much. ${SUBSEQUENCE}`,
    ladder: { ...PAIR_LADDER, families: { ...PAIR_LADDER.families, ...ONE_STRING_GROWS } },
    space: { growth: 'n', label: 'min(m, n)', flatOn: Object.keys(ONE_STRING_GROWS) },
  }),
  defineExercise<Pair>({
    ...SEQUENCE,
    ...LOPSIDED,
    id: 'lcs-linear-space',
    title: 'Longest common subsequence in linear space',
    functionName: 'lcsLinearSpace',
    usualNames: [/hirschberg|(lcs|commonsubseq).*linear|linear.*(lcs|commonsubseq)/, USUAL, LOOSE],
    statement:
      'Return any one longest common subsequence of x and y, as a string or an array of characters, without ever ' +
      `holding the whole table. ${SUBSEQUENCE}`,
    space: { growth: 'n', label: 'm + n' },
  }),
];
