import {
  type Evidence,
  INT_OVERFLOW,
  type Mistake,
  type Model,
  matchesModel,
  NARROW_TYPE,
  type Observation,
  tableSamples,
  textOf,
} from '../../grader/model/exercise/index.ts';
import { matrixChainCost, matrixChainTables } from '../../reference/matrix-chain.ts';
import { badTraceback, statesRightValue } from '../common/traceback.ts';
import { priceBracketing } from './bracketing.ts';
import { type Chain, passesInt32 } from './inputs.ts';

type Claim = (observation: Observation<Chain>) => number | undefined;
/** Rates an inner dimension; greedy code takes the lowest. */
type Rating = (dims: number[], k: number) => number;

function lowest(dims: number[], rate: Rating, lastOnTies: boolean): number {
  const ratings = dims.slice(1, -1).map((_, i) => rate(dims, i + 1));
  const best = Math.min(...ratings);
  return 1 + (lastOnTies ? ratings.lastIndexOf(best) : ratings.indexOf(best));
}

const neighbours: Rating = (dims, k) => dims[k - 1] * dims[k] * dims[k + 1];

const multipliesFirst = (rate: Rating, lastOnTies: boolean): Model<Chain> =>
  function cost(dims): number {
    if (dims.length <= 2) return 0;
    const k = lowest(dims, rate, lastOnTies);
    return neighbours(dims, k) + cost(dims.toSpliced(k, 1));
  };

const splitsAtSmallest = (lastOnTies: boolean): Model<Chain> =>
  function cost(dims): number {
    if (dims.length <= 2) return 0;
    const k = lowest(dims, (all, i) => all[i], lastOnTies);
    return dims[0] * dims[k] * dims[dims.length - 1] + cost(dims.slice(0, k + 1)) + cost(dims.slice(k));
  };

const GREEDY = [false, true].flatMap((lastOnTies) => [
  multipliesFirst(neighbours, lastOnTies),
  multipliesFirst((dims, k) => -dims[k], lastOnTies),
  multipliesFirst((dims, k) => dims[k - 1] * dims[k + 1], lastOnTies),
  splitsAtSmallest(lastOnTies),
]);

/** The textbook table, trying the splits that `splits` gives. Cells that are not yet filled read as `blank`. */
const withSplits =
  (splits: Splits, blank: number, inPlace: boolean): Model<Chain> =>
  (dims) => {
    const count = dims.length - 1;
    const cost = dims.map((_, i) => dims.map((_size, j) => (i === j ? 0 : blank)));
    for (let span = 1; span < count; span++) {
      for (let i = 1, j = 1 + span; j <= count; i++, j++) {
        let best = Number.POSITIVE_INFINITY;
        for (const k of splits(i, j, count)) {
          if (inPlace) cost[i][j] = best;
          const total = cost[i][k] + cost[k + 1]?.[j] + dims[i - 1] * dims[k] * dims[j];
          if (total < best) best = total;
        }
        cost[i][j] = best;
      }
    }
    return cost[1][count];
  };

const range = (from: number, to: number): number[] =>
  Array.from({ length: Math.max(0, to - from + 1) }, (_, i) => from + i);

type Splits = (i: number, j: number, count: number) => number[];

const WRONG_RANGES: Splits[] = [
  (i, j) => range(i + 1, j - 1),
  (i, j) => range(i, j - 2),
  (i, j) => range(Math.min(i + 1, j - 1), j - 1),
  (i, j) => range(i, Math.max(i, j - 2)),
  (i, j) => range(i, j),
  (i, j) => range(i + 1, j),
  (i, j) => range(i - 1, j - 1),
  (i, j) => range(Math.max(1, i - 1), j - 1),
  (_i, j) => range(1, j - 1),
  (_i, j) => range(0, j - 1),
  (i, _j, count) => range(i, count - 1),
  (_i, _j, count) => range(1, count - 1),
];

/** These try no range at all, which is another idea and no slip. */
const FIXED_SPLITS: Splits[] = [(i, j) => [i, j - 1], (i, j) => [(i + j) >> 1]];

const tablesWith = (splits: Splits): Model<Chain>[] => [
  withSplits(splits, 0, true),
  withSplits(splits, 0, false),
  withSplits(splits, Number.POSITIVE_INFINITY, false),
];

const SPLIT_RANGE = {
  id: 'split-range',
  message:
    'You miss some split points, or try some outside the interval. For the matrices i to j, the left part can end at any k from i to j - 1, and at no other.',
};

const MISSING_AN_END = [0, 1].map(
  (start): Model<Chain> =>
    (dims) =>
      dims.length > 2 ? matrixChainCost(dims.slice(start, dims.length - 1 + start)) : 0,
);

/** Fills the table row by row, or column by column, from the top, and so reads cells that are not yet filled. */
const inOrderOfIndices =
  (isByRow: boolean, blank: number): Model<Chain> =>
  (dims) => {
    const indices = range(1, dims.length - 1);
    const cost = dims.map((_, i) => dims.map((_size, j) => (i === j ? 0 : blank)));
    for (const [i, j] of indices.flatMap((a) => indices.map((b) => (isByRow ? [a, b] : [b, a]))))
      if (i < j)
        cost[i][j] = Math.min(
          ...range(i, j - 1).map((k) => cost[i][k] + cost[k + 1][j] + dims[i - 1] * dims[k] * dims[j]),
        );
    return cost[1][dims.length - 1];
  };

/** With infinity in the blank cells, the answers would be those of multiplying from left to right, which is no slip. */
const WRONG_ORDERS = [true, false].flatMap((isByRow) => [0, -1].map((blank) => inOrderOfIndices(isByRow, blank)));

function modelled(claimed: Claim): Mistake<Chain>[] {
  return [
    {
      id: 'greedy',
      message:
        'You take the product or the split that looks cheapest now, and never go back on it. A cheap product can leave dear ones behind: try every split, and keep the best total.',
      shows: (evidence) => matchesModel(evidence, GREEDY, claimed),
    },
    {
      id: 'off-by-one',
      isSlip: true,
      message:
        'The first or last matrix is never multiplied in. dims has one more entry than there are matrices: check where each loop starts and ends, and which cell you return.',
      shows: (evidence) => matchesModel(evidence, MISSING_AN_END, claimed),
    },
    {
      ...SPLIT_RANGE,
      isSlip: true,
      shows: (evidence) => matchesModel(evidence, WRONG_RANGES.flatMap(tablesWith), claimed),
    },
    {
      id: 'fill-order',
      isSlip: true,
      message:
        'You read cells before you have filled them. A cell needs those to its left and those below it, so fill the table by the length of the chain, shortest first.',
      shows: (evidence) => matchesModel(evidence, WRONG_ORDERS, claimed),
    },
    { ...SPLIT_RANGE, shows: (evidence) => matchesModel(evidence, FIXED_SPLITS.flatMap(tablesWith), claimed) },
  ];
}

/** Code that starts from the largest safe number means infinity by it. */
const claimedCost: Claim = ({ answer }) =>
  typeof answer !== 'number' ? undefined : answer >= Number.MAX_SAFE_INTEGER ? Number.POSITIVE_INFINITY : answer;

const costOfOrder: Claim = ({ answer, input: [dims] }) => {
  const priced = priceBracketing(textOf(answer) ?? '', dims);
  return 'cost' in priced ? priced.cost : undefined;
};

/** Whether `ceiling` is where the failures begin: every one costs at least that, and all that is cheaper passes. */
function isCeiling({ failures }: Evidence<Chain>, ceiling: unknown): boolean {
  return typeof ceiling === 'number' && ceiling >= 999 && failures.every(({ expected }) => expected >= ceiling);
}

const SMALL_INFINITY = {
  id: 'small-infinity',
  message:
    'You are right until the costs get large: the number that you start each minimum from is one that a real cost can pass.',
};

const numbersIn = (cells: unknown[]): Set<unknown> => new Set(cells.flat());

const WRAPS_ROUND: Mistake<Chain> = {
  ...INT_OVERFLOW,
  async shows({ failures, probe, tables }) {
    if (failures.length === 0 || !failures.every(({ input }) => passesInt32(...input))) return false;
    // One product leaves nothing to choose, so its cost comes back as it was stored.
    const input: Chain = [[3001, 3002, 3003]];
    const cost = matrixChainCost(...input);
    const wrapped: unknown[] = [cost | 0, cost >>> 0];
    const table = (await tables(input)).find(({ cells }) => wrapped.some((value) => numbersIn(cells).has(value)));
    if (table) return table.declared ?? true;
    if (wrapped.includes((await probe(input)).answer)) return true;
    // A cost may be narrowed only where two are compared, as when it is passed to a `min` of ints.
    const longer: Chain = [[3001, 3002, 3003, 3004]];
    const { answer } = await probe(longer);
    return ['((A1A2)A3)', '(A1(A2A3))'].some((order) => {
      const priced = priceBracketing(order, ...longer);
      return 'cost' in priced && (answer === (priced.cost | 0) || answer === priced.cost >>> 0);
    });
  },
};

/** One product leaves nothing to choose, so its cost comes back as it was stored. */
const NARROW_COSTS: Mistake<Chain> = {
  ...NARROW_TYPE,
  async shows({ shown, failures, probe }) {
    if (!shown || failures.some(({ expected }) => expected < 2 ** 12)) return false;
    const cost = 301 * 303 * 305;
    const { answer } = await probe([[301, 303, 305]]);
    return [(cost << 16) >> 16, cost & 0xffff, Math.fround(cost)].includes(answer as number);
  },
};

const WRONG_DIMENSION: Mistake<Chain> = {
  id: 'wrong-dimension',
  message:
    'Even for two matrices you multiply the wrong dimensions. A product costs the rows of its left part, times the columns of that part, times the columns of its right part.',
  async shows({ shown, probe }) {
    const dims = [101, 103, 107];
    const products = dims.flatMap((a) => dims.flatMap((b) => [a * b, ...dims.map((c) => a * b * c)]));
    const { answer, right } = shown && !shown.stopped ? await probe([dims]) : { answer: undefined, right: true };
    return !right && products.includes(answer as number);
  },
};

export const COST_MISTAKES: Mistake<Chain>[] = [
  WRAPS_ROUND,
  NARROW_COSTS,
  {
    ...SMALL_INFINITY,
    async shows(evidence) {
      const [first, ...others] = evidence.failures;
      if (!first || others.some(({ answer }) => answer !== first.answer) || !isCeiling(evidence, first.answer))
        return false;
      // Where `int` overflows on the other large cases, a chain that costs a little more is the second witness.
      const [dims] = first.input;
      const larger = dims.with(dims.indexOf(Math.min(...dims)), Math.min(...dims) + 1);
      return others.length > 0 || (await evidence.probe([larger])).answer === first.answer;
    },
  },
  {
    id: 'base-case',
    isSlip: true,
    message:
      'Even a single matrix costs something in your table, and every longer chain builds on that. How many multiplications does one matrix need?',
    shows({ observations }) {
      const [single, longer] = [true, false].map((isSingle) =>
        observations.filter(({ input: [dims], stopped }) => !stopped && (dims.length === 2) === isSingle),
      );
      const start = single[0]?.answer;
      if (typeof start !== 'number' || start === 0) return false;
      // Each matrix is a leaf once, so a wrong start adds itself once for each.
      return [...single, ...longer].every(
        ({ answer, expected, input: [dims] }) =>
          answer === expected + start * (dims.length - 1) || (answer === start && start > 2 ** 30),
      );
    },
  },
  ...modelled(claimedCost),
  WRONG_DIMENSION,
];

const BRACKETING =
  'Your costs are right, but the bracketing that you build from them is not. If the best split of i to j is k, the two parts are i to k and k + 1 to j.';

export const ORDER_MISTAKES: Mistake<Chain>[] = [
  WRAPS_ROUND,
  {
    ...SMALL_INFINITY,
    async shows(evidence) {
      const held = (await tableSamples(evidence)).map(({ tables }) => numbersIn(tables.flatMap(({ cells }) => cells)));
      const expectations = new Set(evidence.failures.map(({ expected }) => expected));
      // The same large number sits in the table on different inputs.
      return (
        held.length > 1 &&
        expectations.size > 1 &&
        [...held[0]].some(
          (value) =>
            (value as number) > 10_000 && isCeiling(evidence, value) && held.every((numbers) => numbers.has(value)),
        )
      );
    },
  },
  statesRightValue(BRACKETING),
  ...modelled(costOfOrder),
  badTraceback(
    BRACKETING,
    (answer) => /[AM]_?\d/i.test(textOf(answer) ?? ''),
    (cells, [dims]) =>
      [...numbersIn(matrixChainTables(dims).cost)].every((cost) => cost === 0 || numbersIn(cells).has(cost)) &&
      dims.length > 2,
  ),
];
