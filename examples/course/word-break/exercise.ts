import { checkBoolean, defineExercise, type Random, repeat } from 'dp-grader';

type Puzzle = [s: string, words: string[]];

/** The text is made of the words. One time in two, a letter of it is then drawn again. */
function puzzle(random: Random, parts: number, count: number, longest: number): Puzzle {
  const words = [...new Set(repeat(count, () => random.string(random.int(1, longest), 'abc')))];
  const letters = [
    ...repeat(parts, () => random.pick(words))
      .join('')
      .slice(0, 300),
  ];
  if (random.int(0, 1) === 0) letters[random.int(0, letters.length - 1)] = random.pick('abcd');
  return [letters.join(''), words];
}

export default defineExercise<Puzzle, boolean>({
  id: 'word-break',
  title: 'Word break',
  functionName: 'wordBreak',
  parameters: [
    { name: 's', type: 'string' },
    { name: 'words', type: 'string[]' },
  ],
  returns: 'boolean',
  statement: 'Return whether s can be cut into pieces that are all in words. A word may be used any number of times.',
  constraints: {
    text: ['s holds 1 to 300 lower-case letters. So does each of the 1 to 300 words, which all differ.'],
    allow: (s, words) =>
      [s, ...words].every((text) => /^[a-z]{1,300}$/.test(text)) &&
      words.length >= 1 &&
      words.length <= 300 &&
      new Set(words).size === words.length,
  },
  examples: [
    { input: ['sunflower', ['sun', 'flow', 'flower']], answer: true },
    { input: ['sundae', ['sun', 'day']], answer: false },
  ],
  generators: {
    small: (random) => repeat(1000, () => puzzle(random, random.int(1, 4), random.int(1, 4), 3)),
    medium: (random) => repeat(50, () => puzzle(random, 12, 8, 5)),
    large: (random) => repeat(8, () => puzzle(random, random.int(20, 40), 50, 20)),
  },
  ladder: {
    sizes: [9, 18, 37, 75, 150, 300],
    fineSizes: [2, 4, 6, 10, 12, 14, 20, 24],
    families: {
      'all but the last letter fits': { make: (n) => [`${'a'.repeat(n - 1)}b`, repeat(n, (i) => 'a'.repeat(i + 1))] },
    },
  },
  check: checkBoolean,
  // There are n² pieces, and comparing one reads its letters.
  time: 'n^3',
});
