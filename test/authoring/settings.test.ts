import { describe, expect, test } from 'vitest';
import { assignmentFrom } from '../../grader/catalog/read-assignment.ts';
import { listExercises } from '../../grader/index.ts';
import { allCases } from '../../grader/model/cases/case-set.ts';
import { generateCaseSet } from '../../grader/model/cases/generate.ts';
import { randomStream } from '../../grader/model/cases/random.ts';
import { writeInput } from '../../grader/model/exercise/layouts.ts';
import { readTests } from '../../grader/model/exercise/read-text.ts';
import { describeExercise, describeLayout } from '../../grader/model/exercise/statement.ts';
import { parseTemplate } from '../../grader/model/exercise/template.ts';

const taskOf = async (entry) => (await assignmentFrom({ version: 2, exercises: [entry] }, 'assignment.json')).tasks[0];

function anySettings({ id, parameters }, random, highest) {
  const maybe = (value) => random.pick([undefined, value, value]);
  const isChain = id.startsWith('matrix');
  const isText = parameters[0].type === 'string';
  const elements = isText ? random.pick([undefined, undefined, 'integers']) : undefined;
  const maxSize = random.pick([random.int(3, 40), random.int(41, isChain ? 90 : 300), highest ?? 12]);
  const minValue = isChain ? random.int(1, 9) : random.pick([-1e9, -3, 0, 1, 500]);
  return {
    id,
    elements,
    maxSize,
    minSize: maybe(random.int(isChain ? 2 : 0, 3)),
    ...(isText && !elements
      ? { alphabet: maybe(random.pick(['01', 'ACGT', 'a-z', 'A-Za-z0-9'])) }
      : { minValue, maxValue: minValue + random.pick([1, 9, 1000, isChain ? 5000 : 1e9]) }),
    stdin: maybe(parameters.flatMap(({ name }) => [`len(${name})`, name])),
    tests: maybe(random.pick(['one', 'counted', 'until-end', 'until-zero'])),
    weights: { time: 0, space: 0, technique: 0 },
  };
}

/** Gives the entry an example of the course's own, within its limits. */
async function withExample(entry, random) {
  const inputs = (await taskOf(entry)).exercise.generators.small(random);
  return { ...entry, examples: random.pick([undefined, [{ input: random.pick(inputs) }]]) };
}

async function expectSoundCases(entry) {
  const task = await taskOf(entry);
  const { exercise, reference } = task;
  const { minSize = 0, maxSize, minValue = -Infinity, maxValue = Infinity, alphabet, elements } = entry;
  const cases = allCases(generateCaseSet([task], 'seed', false).files[exercise.id]);
  const sequences = cases.flatMap(({ input }) => input);
  const longest = sequences.reduce((most, { length }) => Math.max(most, length), 0);
  const isValue = (value) => value >= minValue && value <= maxValue;
  const obeys = (one) =>
    one.length >= minSize &&
    (typeof one === 'string' ? !elements && new RegExp(`^[${alphabet ?? ' -~'}]*$`).test(one) : one.every(isValue));
  const why = JSON.stringify(entry);
  expect(
    sequences.find((one) => !obeys(one)),
    why,
  ).toBeUndefined();
  expect(longest, why).toBe(maxSize);
  for (const group of ['examples', ...Object.keys(exercise.generators)])
    expect(
      cases.some((one) => one.group === group),
      `${group} of ${why}`,
    ).toBe(true);
  for (const { input, expected } of cases.filter((_, i) => i % 97 === 0))
    expect(exercise.check(reference.solve(...structuredClone(input)), expected, input).status, why).toBe('right');
  const examples = cases.filter(({ group }) => group === 'examples').map(({ input }) => input);
  if (entry.examples) expect(examples, why).toEqual([entry.examples[0].input]);
  if (entry.stdin) {
    const template = parseTemplate('stdin', entry.stdin, exercise.parameters);
    const readBack = (input) =>
      readTests(writeInput(exercise.format.stdin, input), template, exercise.parameters, 'one')[0];
    expect(examples.map(readBack), why).toEqual(examples);
  }
  expect(describeExercise(exercise, 400) + describeLayout(exercise, 400)).toContain(
    ` to ${maxSize.toLocaleString('en')} `,
  );
}

describe.each(listExercises())('$id makes cases that reach and obey', (exercise) => {
  test('some settings', () => expectSoundCases(anySettings(exercise, randomStream('settings', exercise.id))));

  test('many settings, with higher limits too', { tags: 'slow' }, async () => {
    const random = randomStream('many settings', exercise.id);
    const highest = exercise.constraints.limits.maxSize + 37;
    for (let i = 0; i < 12; i++)
      await expectSoundCases(await withExample(anySettings(exercise, random, highest), random));
  });
});

test.each([250, 300, 500])('lis-length keeps its growth under a maxSize of %i', (maxSize) =>
  expectSoundCases({ id: 'lis-length', maxSize }),
);

test('a size that is too costly is capped, and the statement says so', async () => {
  const { exercise } = await taskOf({ id: 'lis-length', maxSize: 200_000 });
  expect(exercise.constraints.text.join(' ')).toMatch(/0 to 200,000 integers.*The cases stop at 11,\d+ elements/);
});

test('the words of an exercise on integers speak of no strings', async () => {
  const { exercise } = await taskOf({ id: 'lcs', elements: 'integers', minValue: 1, maxValue: 9 });
  const words = describeExercise(exercise, 400) + describeLayout(exercise, 400);
  expect(words).toMatch(/lcs\(x: number\[\], y: number\[\]\): number\[\].*from 1 to 9/s);
  expect(words).not.toMatch(/string|character/);
});
