// Inputs for the exercises that take two strings.
import type { Layout } from '../../grader/model/exercise/index.ts';
import {
  allStrings,
  describeAlphabet,
  type Exercise,
  type Family,
  type InputLimits,
  MAX_CELLS,
  type Random,
  repeat,
  withCommas,
} from '../../grader/model/exercise/index.ts';

export type Pair = [x: string, y: string];

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
const PRINTABLE = repeat(95, (i) => String.fromCharCode(32 + i)).join('');
export const USUAL_CELLS = 1_000_000;

export const WORKED_PAIRS: Pair[] = [
  ['ABCB', 'BDCAB'],
  ['ABCBDAB', 'BDCABA'],
  ['XYXZPQ', 'YXQYXP'],
  ['BCDBCDA', 'ABECBA'],
  ['ABCD', 'BABD'],
  ['ABCD', 'BABB'],
];

/** `maxCells` is the limit on m × n where an assignment has raised `longest`. */
export function pairConstraints(
  longest: number,
  maxCells = MAX_CELLS,
  limits: InputLimits = {},
): Exercise<Pair>['constraints'] {
  const { minSize = 0, maxSize = longest, alphabet = PRINTABLE } = limits;
  const cells = maxSize > longest ? maxCells : USUAL_CELLS;
  const letters =
    alphabet === PRINTABLE
      ? 'printable ASCII characters each; case matters'
      : `characters each, ${describeAlphabet(alphabet)}`;
  const isText = (text: string): boolean =>
    text.length >= minSize && text.length <= maxSize && [...new Set(text)].every((letter) => alphabet.includes(letter));
  return {
    text: [
      `x and y hold ${withCommas(minSize)} to ${withCommas(maxSize)} ${letters}.`,
      ...(maxSize ** 2 > cells ? [`Their lengths m and n have m × n ≤ ${withCommas(cells)}.`] : []),
    ],
    allow: (x, y) => x.length * y.length <= cells && isText(x) && isText(y),
    limits: { minSize: 0, maxSize: longest },
    within: (asked) => pairConstraints(longest, maxCells, asked),
  };
}

const pairsOf = (strings: string[]): Pair[] => strings.flatMap((x) => strings.map((y): Pair => [x, y]));

function randomPair(random: Random, shortest: number, longest: number, alphabet: string): Pair {
  return [
    random.string(random.int(shortest, longest), alphabet),
    random.string(random.int(shortest, longest), alphabet),
  ];
}

/** Two copies of one text, each with ends of its own, so that they share a long subsequence and a long substring. */
function sharingMiddle(random: Random, middle: number, ends: number, alphabet: string): Pair {
  const shared = random.string(middle, alphabet);
  const end = (): string => random.string(random.int(1, ends), alphabet);
  return [end() + shared + end(), end() + shared + end()];
}

/** Two strings of the same length that differ only near their start, so that the answer is nearly as long. */
function sharingEnd(random: Random, length: number): Pair {
  const shared = random.string(length - 10, LETTERS);
  return [random.string(10, 'ACGT') + shared, random.string(10, 'ACGT') + shared];
}

function tinyPairs(): Pair[] {
  const longer = pairsOf(allStrings('ab', 1, 4)).filter(([x, y]) => Math.max(x.length, y.length) === 4);
  return [...pairsOf(allStrings('abc', 1, 3)), ...longer];
}

const EDGE_PAIRS: Pair[] = [
  ['a', 'A'],
  ['aB', 'Ab'],
  [' ', ' '],
  ['a b', ' ab '],
  ['0', '0'],
  ['0', ' '],
  ['100', '0010'],
  ['1,2', '2,1,2'],
  ['~!~', '!~!'],
  ['.*', 'a.b*'],
  ['"\\', '\\"\\'],
  ['($)', '[$](^)'],
  ['aaaaaaaa', 'aaaaa'],
  ['abcdefg', 'gfedcba'],
  ['abcdef', 'uvwxyz'],
  ['abababab', 'babababa'],
  ['z', 'abcdefghz'],
  ['zabcdefgh', 'z'],
  ['undefined', 'und'],
];

export const PAIR_GENERATORS = {
  empty: (): Pair[] => [
    ['', ''],
    ...allStrings('abc', 1, 3).flatMap((text): Pair[] => [
      ['', text],
      [text, ''],
    ]),
  ],
  edge: (): Pair[] => EDGE_PAIRS,
  tiny: tinyPairs,
  small: (random: Random): Pair[] => repeat(2000, () => randomPair(random, 2, 8, LETTERS.slice(0, random.int(2, 5)))),
  medium: (random: Random): Pair[] => [
    ...repeat(20, () => randomPair(random, 10, 19, LETTERS.slice(0, random.int(2, 8)))),
    ...repeat(70, () =>
      randomPair(random, 20, 60, random.pick(['01', 'abc', 'ACGT', 'ACGT', 'abcdefgh', LETTERS, PRINTABLE])),
    ),
    ...repeat(10, () => sharingMiddle(random, random.int(10, 30), 15, 'ACGT')),
  ],
  large: (random: Random): Pair[] => [
    randomPair(random, 340, 380, 'ab'),
    sharingMiddle(random, 280, 30, LETTERS),
    [random.string(1000, 'ACGT'), random.string(40, 'ACGT')],
    [random.string(40, PRINTABLE), random.string(1000, PRINTABLE)],
    sharingEnd(random, 1000),
  ],
} satisfies Exercise<Pair>['generators'];

const eighth = (size: number): number => Math.ceil(size / 8);

const FAMILIES: Record<string, Family<Pair>> = {
  'disjoint alphabets': {
    measures: 'time',
    make: (size, random) => [random.string(size, 'abcdefghijklm'), random.string(size, 'nopqrstuvwxyz')],
  },
  random: { make: (size, random) => randomPair(random, size, size, 'ACGT') },
  identical: {
    measures: 'time',
    make(size, random) {
      const text = random.string(size, LETTERS);
      return [text, text];
    },
  },
  'one repeated letter': { make: (size) => ['a'.repeat(size), 'a'.repeat(size)] },
  'x much longer': {
    measures: 'time',
    make: (size, random) => [random.string(size, 'ACGT'), random.string(eighth(size), 'ACGT')],
  },
  'y much longer': {
    measures: 'time',
    make: (size, random) => [random.string(eighth(size), 'ACGT'), random.string(size, 'ACGT')],
  },
};

export const PAIR_LADDER: Exercise<Pair>['ladder'] = {
  sizes: [8, 16, 32, 64, 128, 256, 512, 1000],
  fineSizes: [2, 4, 6, 10, 12, 14, 20, 24],
  families: FAMILIES,
};

export const PAIR_LAYOUTS: Layout<Pair>[] = [
  { description: 'x on one line and y on the next', lines: (x, y) => [[x], [y]] },
  {
    description: 'the two lengths on a line, then x and y on a line each',
    lines: (x, y) => [[x.length, y.length], [x], [y]],
  },
  {
    description: 'the two lengths on a line, then x and y on one',
    lines: (x, y) => [
      [x.length, y.length],
      [x, y],
    ],
  },
  {
    description: 'the length of x, then x, then the length of y, then y, on a line each',
    lines: (x, y) => [[x.length], [x], [y.length], [y]],
  },
  {
    description: 'x and y on a line each, then the two lengths on one',
    lines: (x, y) => [[x], [y], [x.length, y.length]],
  },
];

export const PAIR_EXERCISE = {
  parameters: [
    { name: 'x', type: 'string' },
    { name: 'y', type: 'string' },
  ],
  constraints: pairConstraints(1000),
  generators: PAIR_GENERATORS,
  ladder: PAIR_LADDER,
  conventions: { layouts: PAIR_LAYOUTS },
  time: { growth: 'n^2' },
  fullTable: { growth: 'n^2', cells: USUAL_CELLS },
  notation: { 'n^2': 'mn', 'n^2 log n': 'mn log n', 'n^3': 'mn(m + n)' },
} satisfies Partial<Exercise<Pair>>;
