import { allLists, type Exercise, type InputLimits, repeat, withCommas } from '../../grader/model/exercise/index.ts';

export type Chain = [dims: number[]];

const MAX_MATRICES = 128;
const LARGEST = 10_000;

/** No bracketing costs more than the largest product for each multiplication. */
export const passesInt32 = (dims: number[]): boolean => Math.max(...dims) ** 3 * (dims.length - 2) >= 2 ** 31;

function chainConstraints(limits: InputLimits): Exercise<Chain>['constraints'] {
  const { minSize = 2, maxSize = MAX_MATRICES + 1, minValue = 1, maxValue = LARGEST } = limits;
  // A cost must be exact as a double, so under a high limit only the shorter chains may come near it.
  const isExact = (count: number, largest: number): boolean => largest ** 3 * Math.max(count - 2, 1) < 2 ** 53;
  return {
    text: [
      `There are ${minSize - 1} to ${maxSize - 1} matrices, so dims holds ${minSize} to ${maxSize} integers, each from ${withCommas(minValue)} to ${withCommas(maxValue)}.`,
      maxValue ** 3 * (maxSize - 2) >= 2 ** 31
        ? 'Costs pass 2³¹ and stay below 2⁵³: a 64-bit number holds them, and a 32-bit one does not.'
        : 'Costs stay below 2³¹, so a 32-bit number holds them.',
    ],
    allow: (dims) =>
      dims.length >= minSize &&
      dims.length <= maxSize &&
      dims.every(
        (size) => Number.isInteger(size) && size >= minValue && size <= maxValue && isExact(dims.length, size),
      ),
    limits: { minSize: 2, maxSize: MAX_MATRICES + 1, minValue: 1, maxValue: LARGEST },
    within: chainConstraints,
  };
}

export const CHAIN_CONSTRAINTS = chainConstraints({});

const asInputs = (chains: number[][]): Chain[] => chains.map((dims) => [dims]);

const EDGE_CHAINS = [
  [10, 20],
  [LARGEST, LARGEST],
  [10, 20, 30],
  [5, 5, 5, 5, 5, 5],
  [1, 100, 1, 100, 1],
  [100, 1, 100, 1, 100],
  [1, 2, 3, 4, 5, 6, 7, 8],
  [8, 7, 6, 5, 4, 3, 2, 1],
  [9, 10, 100, 2, 11],
  [2000, 2000, 2000],
  [LARGEST, LARGEST, LARGEST],
  [LARGEST, 9999, 9998, LARGEST, 9997],
  [8000, 9000, 7000, LARGEST],
  [9000, LARGEST, 6000, 9500],
  [9100, 9700, 8300, 9900, 7600, 9800, 9400],
];

export const CHAIN_GENERATORS: Exercise<Chain>['generators'] = {
  edge: () => asInputs(EDGE_CHAINS),
  tiny: () => asInputs(allLists([1, 2, 3, 4], 2, 5)),
  small: (random) => asInputs(repeat(2000, () => random.list(random.int(4, 8), 1, random.pick([5, 9, 20, 50])))),
  medium: (random) =>
    asInputs([
      ...repeat(20, () => random.list(random.int(10, 20), 1, 60)),
      ...repeat(20, () => random.list(random.int(21, 61), 1, random.pick([10, 100, 1000]))),
    ]),
  large: (random) =>
    asInputs([
      random.list(MAX_MATRICES + 1, 1, LARGEST),
      random.list(MAX_MATRICES + 1, 9500, LARGEST),
      repeat(MAX_MATRICES + 1, () => LARGEST),
      random.list(70, 2000, LARGEST),
    ]),
};

export const CHAIN_LADDER: Exercise<Chain>['ladder'] = {
  sizes: [4, 8, 16, 32, 64, 128],
  fineSizes: [2, 6, 10, 12, 14, 20, 24],
  families: {
    random: { make: (size, random) => [random.list(size + 1, 1, 100)] },
    rising: { measures: 'time', make: (size, random) => [repeat(size + 1, (i) => 2 * i + random.int(1, 2))] },
    falling: { measures: 'time', make: (size, random) => [repeat(size + 1, (i) => 2 * (size - i) + random.int(1, 2))] },
    'all equal': { measures: 'time', make: (size, random) => [new Array(size + 1).fill(random.int(2, 9))] },
  },
};
