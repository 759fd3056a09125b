import { checkNumber, defineExercise, type Random, repeat } from 'dp-grader';

type Grid = [grid: number[][]];

const grid = (random: Random, m: number, n: number, low = 0, high = 99): Grid => [
  repeat(m, () => random.list(n, low, high)),
];
const isSide = (length: number): boolean => length >= 1 && length <= 200;

export default defineExercise<Grid>({
  id: 'least-path',
  title: 'Least path in a grid',
  functionName: 'leastPath',
  usualNames: [/path/],
  parameters: [{ name: 'grid', type: 'number[][]' }],
  returns: 'number',
  statement:
    'Return the least sum of the cells on a path from the top left to the bottom right. Each move goes right or down.',
  constraints: {
    text: ['The grid has m rows and n columns, from 1 to 200 each. Each cell is an integer from 0 to 99.'],
    allow: (rows) =>
      isSide(rows.length) &&
      isSide(rows[0].length) &&
      rows.every((row) => row.length === rows[0].length && row.every((cell) => cell >= 0 && cell <= 99)),
  },
  examples: [
    {
      input: [
        [
          [1, 3, 1],
          [1, 5, 1],
          [4, 2, 1],
        ],
      ],
      answer: 7,
    },
  ],
  generators: {
    small: (random) => repeat(1000, () => grid(random, random.int(1, 4), random.int(1, 4), 0, 9)),
    medium: (random) => repeat(30, () => grid(random, random.int(8, 25), random.int(8, 25))),
    large: (random) => [grid(random, 200, 200), grid(random, 200, 200, 95), grid(random, 1, 200), grid(random, 200, 1)],
  },
  sizes: { m: (rows) => rows.length, n: (rows) => rows[0].length },
  ladder: {
    sizes: [4, 8, 16, 32, 64, 128],
    fineSizes: [2, 3, 5, 6, 7, 9, 10, 12],
    families: { random: { at: ({ m, n }, random) => grid(random, m, n) } },
  },
  check: checkNumber,
  time: 'm * n',
});
