import { checkNumber, defineExercise, repeat } from 'dp-grader';

const input = (random, rows) => [[random.string(2, 'ab')], repeat(rows, () => random.list(2, 0, 9)), random.int(0, 1) === 1];

export default defineExercise({
  id: 'tally',
  title: 'Tally',
  functionName: 'tally',
  statement: 'Add up the grid, and the number of words if they count.',
  parameters: [
    { name: 'words', type: 'string[]' },
    { name: 'grid', type: 'number[][]' },
    { name: 'counts', type: 'boolean' },
  ],
  returns: 'number',
  constraints: { text: ['Neither list is empty.'], allow: (words, grid) => words.length > 0 && grid.length > 0 },
  examples: [{ input: [['ab'], [[2, 7]], true], answer: 10 }],
  generators: { small: (random) => repeat(12, () => input(random, random.int(1, 3))) },
  ladder: { sizes: [4, 8, 16, 32, 64, 128], families: { random: { make: (size, random) => input(random, size) } } },
  check: checkNumber,
  time: 'n',
});
