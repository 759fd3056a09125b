// An exercise under an assignment's limits. Its own inputs are made to fit them, and larger ones are added.

import { UsageError } from '../../errors.ts';
import { randomStream } from '../../model/cases/random.ts';
import { growthAt } from '../../model/exercise/growth.ts';
import { copyOf, isAllowed, isSequence, lengthOf, longestOf, textsIn } from '../../model/exercise/inputs.ts';
import { boundLabel } from '../../model/exercise/statement.ts';
import type { Exercise, Input, InputLimits, KnownExercise, Random } from '../../model/exercise/types.ts';
import { lastThatPasses, maxWorkOf } from '../../model/limits.ts';
import { withCommas } from '../../text/show-value.ts';
import { lettersOf } from '../alphabet.ts';
import { fitted, type Range, rangeOf, withLength } from './fit.ts';
import { ladderWithin } from './ladder.ts';

const MAX_INTEGER = 2 ** 31 - 1;
/** Beside a sequence of the largest size, the others have this many elements. */
const SHORT_SIDE = 40;

function refuseNoLimit({ id, parameters, generators, constraints }: Exercise, limits: InputLimits): void {
  const refuse = (problem: string): never => {
    throw new UsageError(problem);
  };
  const takes = (type: string): boolean => parameters.some((parameter) => parameter.type.startsWith(type));
  for (const name of ['minValue', 'maxValue'] as const) {
    if (limits[name] === undefined) continue;
    const way = constraints.limits ? 'Leave it out, or set "elements": "integers".' : 'Leave it out.';
    if (!takes('number')) refuse(`${id} takes no numbers, so "${name}" has nothing to limit. ${way}`);
    if (constraints.limits && Math.abs(limits[name]) > MAX_INTEGER)
      refuse(`"${name}" must be within ${withCommas(MAX_INTEGER)} of 0, since the starters take 32-bit integers.`);
  }
  if (limits.alphabet !== undefined && !takes('string'))
    refuse(`${id} takes no strings, so "alphabet" has nothing to limit. Leave it out.`);
  const own = constraints.limits ?? {};
  const { minSize = own.minSize ?? 0, maxSize = own.maxSize ?? Infinity } = limits;
  const { maxValue = own.maxValue ?? Infinity, minValue = Math.max(own.minValue ?? -Infinity, -maxValue) } = limits;
  if (minSize > maxSize || minSize < (own.minSize ?? 0))
    refuse(`"minSize" must be from ${own.minSize ?? 0} to "maxSize", but they are ${minSize} and ${maxSize}.`);
  if (minValue >= maxValue)
    refuse(`"minValue" must be less than "maxValue", but they are ${minValue} and ${maxValue}.`);
  if (own.minValue !== undefined && own.minValue > 0 && minValue < own.minValue)
    refuse(`"minValue" must be at least ${own.minValue} in ${id}.`);
  if (constraints.within) return;
  const inputs = [generators.edge, generators.large].flatMap((make) => make?.(randomStream('limits')) ?? []);
  const reached = {
    maxSize: inputs.map(longestOf),
    maxValue: inputs.flatMap(rangeOf).filter(Number.isFinite).map(Math.abs),
  };
  for (const name of ['maxSize', 'maxValue'] as const) {
    const most = Math.max(...reached[name]);
    if ((limits[name] ?? 0) > most && most > 0)
      refuse(
        `"${name}" can only lower the limit of ${id}, which is ${withCommas(most)}. Raise it in the exercise's own folder.`,
      );
  }
}

/** An exercise of the course's own does not say what its limits are, so these are added to them. */
function narrowed({ constraints }: Exercise, limits: InputLimits): Exercise['constraints'] {
  const { minSize = 0, maxSize = Infinity, maxValue = Infinity, minValue = -maxValue, alphabet } = limits;
  const added = [
    limits.minSize !== undefined && `Here, no argument is shorter than ${withCommas(minSize)}.`,
    limits.maxSize !== undefined && `Here, no argument is longer than ${withCommas(maxSize)}.`,
    limits.minValue !== undefined && `Here, no number is less than ${withCommas(minValue)}.`,
    limits.maxValue !== undefined &&
      `Here, no number is ${limits.minValue === undefined ? `further than ${withCommas(maxValue)} from 0` : `more than ${withCommas(maxValue)}`}.`,
    alphabet !== undefined && `Here, every character is one of ${alphabet}.`,
  ].filter((sentence) => sentence !== false);
  const isOld = limits.minSize === undefined && limits.minValue === undefined && alphabet === undefined;
  return {
    text: (isOld && constraints.textWithin?.(limits)) || [...constraints.text, ...added],
    allow(...input) {
      const [least, most] = rangeOf(input);
      return (
        input.filter(isSequence).every((argument) => lengthOf(argument) >= minSize) &&
        longestOf(input) <= maxSize &&
        least >= minValue &&
        most <= maxValue &&
        (alphabet === undefined || [...textsIn(input).join('')].every((letter) => alphabet.includes(letter))) &&
        constraints.allow(...input)
      );
    },
  };
}

/** A case must not take long even in the slowest language, so one sequence may stop short of its limit. */
function constraintsWithin(own: Exercise, limits: InputLimits): [Exercise['constraints'], maxSize?: number] {
  const { constraints, parameters, time } = own;
  const within = constraints.within?.(limits) ?? narrowed(own, limits);
  const { maxSize } = limits;
  if (maxSize === undefined || parameters.length > 1 || maxSize <= (constraints.limits?.maxSize ?? maxSize))
    return [within, maxSize];
  const isAffordable = (size: number): boolean => growthAt(time.growth, size) <= maxWorkOf(own);
  const most = lastThatPasses(constraints.limits?.maxSize ?? 0, maxSize, isAffordable);
  if (most === undefined) return [within, maxSize];
  const cap = `The cases stop at ${withCommas(most)} elements, since ${boundLabel(own, time)} would take too long on more.`;
  return [
    { text: [...within.text, cap], allow: (...input) => longestOf(input) <= most && within.allow(...input) },
    most,
  ];
}

/** Inputs beyond the exercise's own limit on size: as long as they can be together, and each alone at the limit. */
function largerInputs(
  { ladder, parameters }: Exercise,
  allows: (input: Input) => boolean,
  maxSize: number,
  random: Random,
): Input[] {
  const families = Object.values(ladder.families).filter(({ measures = 'both' }) => measures === 'both');
  const cutTo = (input: Input, lengths: number[]): Input =>
    input.map((one, at) => withLength(one, { maxSize: lengths[at] }));
  return families.slice(0, parameters.length > 1 ? 1 : undefined).flatMap(({ make }) => {
    const input = make(maxSize, random);
    const together = (length: number): Input =>
      cutTo(
        input,
        input.map(() => length),
      );
    const alone = input.map((_, long) =>
      cutTo(
        input,
        input.map((_one, at) => (at === long ? maxSize : SHORT_SIDE)),
      ),
    );
    const length = lastThatPasses(1, maxSize, (one) => allows(together(one))) ?? maxSize;
    return [together(length), ...(input.length > 1 ? alone : [])];
  });
}

export function resized(known: KnownExercise, asked: InputLimits, needsGrowth: boolean): KnownExercise {
  const { exercise: own, reference, folder } = known;
  const stated = { ...asked, alphabet: asked.alphabet === undefined ? undefined : lettersOf(asked.alphabet) };
  refuseNoLimit(own, stated);
  const [constraints, maxSize] = constraintsWithin(own, stated);
  const limits = { ...stated, maxSize };
  const { minValue, maxValue, maxSize: ownSize = Infinity } = own.constraints.limits ?? {};
  const range: Range | undefined = minValue === undefined || maxValue === undefined ? undefined : [minValue, maxValue];
  const toLimits = (input: Input): Input => fitted(input, limits, range);
  const exercise = { ...own, constraints, ladder: ladderWithin(own, limits, toLimits, needsGrowth) };
  const within = (inputs: Input[]): Input[] => inputs.map(toLimits).filter((input) => isAllowed(exercise, input));
  const larger = (random: Random): Input[] =>
    maxSize !== undefined && maxSize > ownSize
      ? largerInputs(own, (input) => within([input]).length > 0, maxSize, random)
      : [];
  exercise.generators = Object.fromEntries(
    Object.entries(own.generators)
      .filter(([group]) => group !== 'empty' || !limits.minSize)
      .map(([group, make]) => [
        group,
        (random: Random) => within([...make(random), ...(group === 'large' ? larger(random) : [])]),
      ]),
  );
  // A handout has no reference for a custom exercise, and must show the same examples.
  exercise.examples = own.examples.flatMap((example) => {
    if (isAllowed(exercise, example.input)) return example;
    return (folder ? [] : within([example.input])).map((input) => ({
      input,
      answer: reference?.solve(...copyOf(input)),
    }));
  });
  if (own.fullTable && maxSize !== undefined)
    exercise.fullTable = { ...own.fullTable, cells: Math.min(own.fullTable.cells, maxSize ** 2) };
  const secrets = known.secrets && (() => (known.secrets?.() ?? []).filter((input) => isAllowed(exercise, input)));
  return { ...known, exercise, secrets, inputLimits: limits };
}
