import { checkLength, defineExercise, type Random, repeat, wrong } from 'dp-grader';

type Items = [weights: number[], values: number[], capacity: number];

const items = (random: Random, n: number, capacity: number, heaviest = Math.ceil((4 * capacity) / n)): Items => [
  random.list(n, 1, Math.min(heaviest, 1000)),
  random.list(n, 1, 1000),
  capacity,
];
const isWithin = (low: number) => (value: number) => Number.isInteger(value) && value >= low && value <= 1000;

export default defineExercise<Items>({
  id: 'knapsack',
  title: '0/1 knapsack, with its items',
  functionName: 'knapsack',
  parameters: [
    { name: 'weights', type: 'number[]' },
    { name: 'values', type: 'number[]' },
    { name: 'capacity', type: 'number' },
  ],
  returns: 'number[]',
  statement: 'Return the indices, from 0, of a most valuable set of items that weighs no more than capacity.',
  constraints: {
    text: ['There are n items, from 0 to 300. Weights and values are from 1 to 1,000, and the capacity W from 0.'],
    allow: (w, v, capacity) =>
      w.length === v.length && w.length <= 300 && [...w, ...v].every(isWithin(1)) && isWithin(0)(capacity),
  },
  examples: [{ input: [[1, 2, 3], [6, 10, 12], 5], answer: [1, 2] }],
  generators: {
    empty: () => [[[], [], 5]],
    small: (random) => repeat(1000, () => items(random, random.int(1, 7), random.int(0, 20), 9)),
    medium: (random) => repeat(30, () => items(random, random.int(15, 40), random.int(30, 200))),
    large: (random) => [items(random, 300, 1000), items(random, 300, 1000, 1000)],
  },
  sizes: { n: (weights) => weights.length, W: (_weights, _values, capacity) => capacity },
  ladder: {
    sizes: [4, 8, 16, 32, 64, 128, 256],
    fineSizes: [2, 6, 10, 12, 14, 20, 24],
    families: { random: { at: ({ n, W }, random) => items(random, n, W) } },
  },
  check(answer, expected, [weights, values, capacity]) {
    if (!Array.isArray(answer) || !answer.every((i) => Number.isInteger(i) && i in weights))
      return wrong('not a list of indices');
    const total = (list: number[]): number => answer.reduce((sum, i) => sum + list[i], 0);
    if (new Set(answer).size < answer.length) return wrong('a list that takes an item twice');
    return total(weights) > capacity ? wrong('too heavy') : checkLength(total(values), expected);
  },
  time: 'n * W',
});
