import {
  allLists,
  type Exercise,
  type InputLimits,
  type Random,
  repeat,
  withCommas,
} from '../../grader/model/exercise/index.ts';

export type List = [a: number[]];

const LARGEST = 1_000_000;

export function listConstraints(longest: number, limits: InputLimits = {}): Exercise<List>['constraints'] {
  const { minSize = 0, maxSize = longest, maxValue = LARGEST, minValue = -maxValue } = limits;
  const [sizes, values] = [
    [minSize, maxSize],
    [minValue, maxValue],
  ].map((range) => range.map(withCommas).join(' to '));
  return {
    text: [`a holds ${sizes} integers from ${values}, which may repeat.`],
    allow: (a) =>
      a.length >= minSize &&
      a.length <= maxSize &&
      a.every((value) => Number.isInteger(value) && value >= minValue && value <= maxValue),
    limits: { minSize: 0, maxSize: longest, minValue: -LARGEST, maxValue: LARGEST },
    within: (asked) => listConstraints(longest, asked),
  };
}

const asInputs = (lists: number[][]): List[] => lists.map((list) => [list]);

/** Strictly increasing, from below zero to above it. */
function sorted(size: number, random: Random): number[] {
  return repeat(size, (i) => 2 * i - size + random.int(0, 1));
}

/** Rising, with enough noise that about half of the values fit in one increasing subsequence. */
const risingWithNoise = (size: number, random: Random): number[] =>
  repeat(size, (i) => i - (size >> 1) + random.int(-2, 2));

const fromLimitToLimit = (size: number): number[] =>
  repeat(size, (i) => Math.round((2 * LARGEST * i) / (size - 1)) - LARGEST);

const EDGE_LISTS = [
  [0, 0, 0, 0, 0, 0],
  [-5, -4, -3, -2, -1],
  [-1, -2, -3, -4, -5],
  [-3, 0, 0, 3],
  [9, 10, 11, 100, 20],
  [100, 20, 3],
  [1, 2, 3, 4, 5, 6, 7, 8, 9, 10],
  [5, 6, 7, 8, 1, 2, 3],
  [9, 1, 2, 3, 0],
  [LARGEST],
  [-LARGEST],
  [-LARGEST, 0, LARGEST],
  [LARGEST - 1, LARGEST, -LARGEST, 1 - LARGEST],
  [255, 256, 65_535, 65_536],
];

export const LIST_GENERATORS = {
  empty: (): List[] => [[[]]],
  edge: (): List[] => asInputs(EDGE_LISTS),
  tiny: (): List[] => asInputs(allLists([-1, 0, 1, 2], 1, 5)),
  small: (random: Random): List[] =>
    asInputs(
      repeat(2000, () => random.list(random.int(3, 10), random.pick([-9, -2, 0, 1]), random.pick([3, 6, 9, 25]))),
    ),
  medium: (random: Random): List[] =>
    asInputs([
      ...repeat(80, () => random.list(random.int(20, 60), random.pick([-50, 0, 1]), random.pick([12, 30, 99, 200]))),
      ...repeat(10, () => random.list(random.int(20, 60), -LARGEST, LARGEST)),
      ...repeat(10, () => risingWithNoise(random.int(20, 60), random)),
    ]),
  large: (random: Random): List[] =>
    asInputs([
      random.list(500, -LARGEST, LARGEST),
      random.list(400, 0, 150),
      risingWithNoise(1000, random),
      sorted(300, random),
      fromLimitToLimit(1000),
    ]),
} satisfies Exercise<List>['generators'];

export const FAST_LIST_GENERATORS: Exercise<List>['generators'] = {
  ...LIST_GENERATORS,
  large: (random) => [
    ...LIST_GENERATORS.large(random),
    [random.list(5000, -LARGEST, LARGEST)],
    [risingWithNoise(20_000, random)],
    [fromLimitToLimit(20_000)],
  ],
};

export const LIST_LADDER: Exercise<List>['ladder'] = {
  sizes: [8, 16, 32, 64, 128, 256, 512, 1000],
  fineSizes: [2, 4, 6, 10, 12, 14, 20, 24],
  families: {
    sorted: { make: (size, random) => [sorted(size, random)] },
    random: { make: (size, random) => [random.list(size, -4 * size, 4 * size)] },
    reversed: { measures: 'time', make: (size, random) => [sorted(size, random).reverse()] },
    'all equal': { measures: 'time', make: (size, random) => [new Array(size).fill(random.int(1, 9))] },
    // The swaps are evenly spaced, because noise in the counts would hide a factor of log n.
    'nearly sorted': {
      measures: 'time',
      make: (size, random) => [
        sorted(size, random).map((value, i, all) => (i % 4 < 2 ? value : (all[i ^ 1] ?? value))),
      ],
    },
  },
};

export const FAST_LIST_LADDER: Exercise<List>['ladder'] = {
  ...LIST_LADDER,
  sizes: [16, 32, 64, 128, 256, 512, 1024, 2048, 4096],
};
