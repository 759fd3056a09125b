import { allLists, checkNumber, defineExercise, repeat } from 'dp-grader';

// A working exercise to edit. The type lists the function's arguments.
export default defineExercise<[a: number[]]>({
  id: 'largest-sum',
  title: 'Largest sum without neighbours',
  functionName: 'largestSum',
  parameters: [{ name: 'a', type: 'number[]' }],
  returns: 'number',
  statement: 'Return the largest sum of elements of a of which no two are next to each other. Choosing none gives 0.',
  constraints: {
    text: ['a holds 0 to 2,000 integers from -1,000 to 1,000.'],
    allow: (a) => a.length <= 2000 && a.every((value) => Number.isInteger(value) && Math.abs(value) <= 1000),
  },
  examples: [{ input: [[2, 7, 9, 3, 1]], answer: 12 }],
  // Each gives a list of inputs, and an input is the list of arguments.
  generators: {
    empty: () => [[[]]],
    tiny: () => allLists([-1, 0, 1, 2], 1, 5).map((a) => [a]),
    small: (random) => repeat(2000, () => [random.list(random.int(2, 10), -9, 9)]),
    medium: (random) => repeat(50, () => [random.list(random.int(20, 60), -100, 100)]),
    large: (random) => [[random.list(2000, -1000, 1000)]],
  },
  // Growth is measured on each family at these sizes, and the worst counts.
  ladder: {
    sizes: [8, 16, 32, 64, 128, 256, 512, 1024],
    fineSizes: [2, 4, 6, 10, 12, 14, 20, 24, 28],
    families: {
      random: { make: (size, random) => [random.list(size, -100, 100)] },
      'all positive': { make: (size, random) => [random.list(size, 1, 100)] },
    },
  },
  check: checkNumber,
  time: { growth: 'n' },
});
