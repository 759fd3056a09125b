import { allStrings, checkNumber, defineExercise, type Random, repeat } from 'dp-grader';

type Pair = [x: string, y: string];

const pair = (random: Random, m: number, n: number, letters = 'acgt'): Pair => [
  random.string(m, letters),
  random.string(n, letters),
];

export default defineExercise<Pair>({
  id: 'edit-distance',
  title: 'Edit distance',
  functionName: 'editDistance',
  usualNames: [/edit|levenshtein|distance/],
  parameters: [
    { name: 'x', type: 'string' },
    { name: 'y', type: 'string' },
  ],
  returns: 'number',
  statement: 'Return the fewest insertions, deletions and replacements of one letter that turn x into y.',
  constraints: {
    text: ['x and y hold m and n lower-case letters, from 0 to 500 each.'],
    allow: (x, y) => [x, y].every((text) => /^[a-z]{0,500}$/.test(text)),
  },
  examples: [
    { input: ['kitten', 'sitting'], answer: 3 },
    { input: ['flaw', 'lawn'], answer: 2 },
  ],
  generators: {
    empty: () => [
      ['', ''],
      ['', 'abc'],
      ['abc', ''],
    ],
    tiny: () => allStrings('ab', 1, 4).flatMap((x, _, all) => all.map((y): Pair => [x, y])),
    small: (random) => repeat(500, () => pair(random, random.int(2, 7), random.int(2, 7))),
    medium: (random) => repeat(30, () => pair(random, random.int(15, 60), random.int(15, 60))),
    large: (random) => [pair(random, 500, 500), pair(random, 500, 3), pair(random, 3, 500)],
  },
  sizes: { m: (x) => x.length, n: (_x, y) => y.length },
  ladder: {
    sizes: [8, 16, 32, 64, 128, 256, 500],
    fineSizes: [2, 3, 4, 5, 6, 10, 12],
    families: {
      random: { at: ({ m, n }, random) => pair(random, m, n) },
      'nothing in common': { make: (size) => ['a'.repeat(size), 'b'.repeat(size)] },
    },
  },
  check: checkNumber,
  time: 'm * n',
});
