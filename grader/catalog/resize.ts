// An exercise under an assignment's lower limits. Its own inputs are cut and scaled to fit them.

import { UsageError } from '../errors.ts';
import { randomStream } from '../model/cases/random.ts';
import { copyOf, isAllowed, isNested, isSequence, longestIn, mapValues, numbersIn } from '../model/exercise/inputs.ts';
import type { Argument, Exercise, Family, Input, InputLimits, KnownExercise, Random } from '../model/exercise/types.ts';
import { withCommas } from '../text/show-value.ts';

/** The ladder must keep this many times its first size. Memory is read less exactly than steps, and needs more. */
const MIN_REACH = { time: 8, space: 64 };
const MIN_RUNGS = 5;

const longestOf = (input: Input): number => Math.max(...input.map(longestIn));
const largestOf = (input: Input): number =>
  numbersIn(input).reduce((most, value) => Math.max(most, Math.abs(value)), 0);

function cut(argument: Argument, length: number): Argument {
  if (isNested(argument)) return argument.slice(0, length).map((part) => cut(part, length)) as Argument;
  return isSequence(argument) ? argument.slice(0, length) : argument;
}

/** Scaling keeps each value's sign, and never turns an order round. */
function fitted(input: Input, { maxSize, maxValue }: InputLimits): Input {
  const short = maxSize === undefined ? input : input.map((argument) => cut(argument, maxSize));
  const largest = maxValue === undefined ? 0 : largestOf(short);
  if (maxValue === undefined || largest <= maxValue) return short;
  const number = (value: number): number => Math.sign(value) * Math.ceil((Math.abs(value) * maxValue) / largest);
  return short.map((argument) => mapValues(argument, { number }));
}

function refuseNoLimit({ id, parameters, generators }: Exercise, { maxSize, maxValue }: InputLimits): void {
  const inputs = [generators.edge, generators.large].flatMap((make) => make?.(randomStream('limits')) ?? []);
  if (maxValue !== undefined && !parameters.some(({ type }) => type.startsWith('number')))
    throw new UsageError(`${id} takes no numbers, so "maxValue" has nothing to limit. Leave it out.`);
  const limits = [
    ['maxSize', maxSize, Math.max(...inputs.map(longestOf))],
    ['maxValue', maxValue, Math.max(...inputs.map(largestOf))],
  ] as const;
  for (const [name, asked = 0, own] of limits) {
    if (asked > own && own > 0)
      throw new UsageError(
        `"${name}" can only lower the limit of ${id}, which is ${withCommas(own)}. A custom exercise can extend it.`,
      );
  }
}

function halvings(top: number, count: number, ratio = 2): number[] {
  return Array.from({ length: count }, (_, i) => Math.round(top / ratio ** (count - 1 - i)));
}

/** Throws if too little of the ladder would be left to judge growth on. */
function ladderWithin({ id, ladder, space }: Exercise, limits: InputLimits): Exercise['ladder'] {
  const { maxSize = Number.POSITIVE_INFINITY } = limits;
  const lengthAt = (size: number): number =>
    Math.max(
      ...Object.values(ladder.families).map(({ make, sizes }) =>
        sizes ? 0 : longestOf(make(size, randomStream('limits'))),
      ),
    );
  const highest = ladder.sizes[ladder.sizes.length - 1];
  const least = Math.min(ladder.sizes[0] * MIN_REACH[space ? 'space' : 'time'], highest);
  if (lengthAt(least) > maxSize) {
    throw new UsageError(
      `with a "maxSize" of ${maxSize}, the growth of ${id} could not be judged. The least that would do is ${lengthAt(least)}.`,
    );
  }
  let top = Math.min(highest, maxSize);
  while (top > least && lengthAt(top) > maxSize) top--;
  const family = (own: Family): Family => ({
    ...own,
    make: (size, random) => fitted(own.make(size, random), limits),
    sizes: own.sizes?.some((size) => size > maxSize)
      ? halvings(maxSize, own.sizes.length, own.sizes[1] / own.sizes[0])
      : own.sizes,
  });
  const rungs = Math.max(ladder.sizes.filter((size) => size <= top).length, MIN_RUNGS);
  return {
    sizes: top < highest ? halvings(top, rungs) : ladder.sizes,
    fineSizes: ladder.fineSizes?.filter((size) => size < top),
    families: Object.fromEntries(Object.entries(ladder.families).map(([name, own]) => [name, family(own)])),
  };
}

function constraintsWithin({ constraints }: Exercise, limits: InputLimits): Exercise['constraints'] {
  const { maxSize, maxValue } = limits;
  const added = [
    ...(maxSize === undefined ? [] : [`Here, no argument is longer than ${withCommas(maxSize)}.`]),
    ...(maxValue === undefined ? [] : [`Here, no number is further than ${withCommas(maxValue)} from 0.`]),
  ];
  return {
    text: constraints.textWithin?.(limits) ?? [...constraints.text, ...added],
    allow: (...input) =>
      (maxSize === undefined || longestOf(input) <= maxSize) &&
      (maxValue === undefined || largestOf(input) <= maxValue) &&
      constraints.allow(...input),
  };
}

export function resized(known: KnownExercise, limits: InputLimits): KnownExercise {
  const { exercise: own, reference, folder } = known;
  refuseNoLimit(own, limits);
  const exercise = { ...own, constraints: constraintsWithin(own, limits), ladder: ladderWithin(own, limits) };
  const within = (inputs: Input[]): Input[] =>
    inputs.map((input) => fitted(input, limits)).filter((input) => isAllowed(exercise, input));
  exercise.generators = Object.fromEntries(
    Object.entries(own.generators).map(([group, make]) => [group, (random: Random) => within(make(random))]),
  );
  // A handout has no reference for a custom exercise, and must show the same examples.
  exercise.examples = own.examples.flatMap((example) => {
    if (isAllowed(exercise, example.input)) return example;
    return (folder ? [] : within([example.input])).map((input) => ({
      input,
      answer: reference?.solve(...copyOf(input)),
    }));
  });
  if (exercise.examples.length === 0)
    throw new UsageError(`no example of ${own.id} is within its limits. Add one that is.`);
  if (own.fullTable && limits.maxSize !== undefined)
    exercise.fullTable = { ...own.fullTable, cells: Math.min(own.fullTable.cells, limits.maxSize ** 2) };
  return { ...known, exercise, inputLimits: limits };
}
