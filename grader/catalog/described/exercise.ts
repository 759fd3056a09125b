// Makes an `Exercise` of a description. Nothing is read or run here.

import { UsageError } from '../../errors.ts';
import { formatOf } from '../../model/exercise/format.ts';
import { GROWTH_CLASSES } from '../../model/exercise/growth.ts';
import { hasEmptyArgument, isScalarType, lengthOf, longestIn } from '../../model/exercise/inputs.ts';
import { parseBound, workAt } from '../../model/exercise/sizes.ts';
import type { Bound, Exercise, Input } from '../../model/exercise/types.ts';
import { maxWorkOf } from '../../model/limits.ts';
import { inWords, withCommas } from '../../text/show-value.ts';
import { complete } from '../complete.ts';
import { asType, builtInChecker, checkFor, type OwnChecker, valueOfAnswer } from './checks.ts';
import { generatorsFor, ladderFor, largestSizes, type Space } from './generators.ts';
import { describeParameter, hasLength, obeys, parametersFrom } from './parameters.ts';
import type { Description, Parameter } from './types.ts';
import type { Sizes } from './values.ts';

/** Stands in until the bound has been read off the model, and where the limits are too narrow for that. */
export const LOOSEST_BOUND = 'n^4';

/** Those whose length, or whose value, can grow. */
export const possibleSizes = (parameters: Parameter[]): Parameter[] =>
  parameters.filter((one) => (hasLength(one) ? !one.sameSizeAs : one.type === 'number' && one.minValue >= 0));

/** A name stands for a length or a value. Unless a parameter has that name, `n` stands for the largest of them. */
function boundFrom(field: string, text: string, parameters: Parameter[]): Bound {
  const sizes = possibleSizes(parameters).map(({ name }) => name);
  const leaderOf = (word: string): string => parameters.find(({ name }) => name === word)?.sameSizeAs ?? word;
  const plain = text
    .replace(/^[OΘ]\((.*)\)$/, '$1')
    .replace(/len\((\w+)\)/g, '$1')
    .replace(/\w+/g, leaderOf);
  const named = sizes.length > 0 ? parseBound(plain, sizes) : undefined;
  const inAll = parseBound(plain, ['n']);
  if (named) return named;
  if (inAll) return { growth: inAll.growth };
  throw new UsageError(
    `"${field}" must be a sum of products of ${inWords(sizes, 'and') || 'n'}, their powers and logarithms, that comes to one of ${GROWTH_CLASSES.slice(0, -1).join(', ')}. "${text}" is not.`,
  );
}

function sizedIn(bounds: Bound[], parameters: Parameter[]): Parameter[] {
  const sizes = possibleSizes(parameters);
  const named = sizes.filter(({ name }) => bounds.some(({ terms }) => terms?.some((term) => name in term)));
  if (named.length > 0 && bounds[0].terms) return named;
  return sizes.some(hasLength) ? sizes.filter(hasLength) : sizes;
}

/** Throws `UsageError`. The examples are not checked. */
export function exerciseFrom(description: Description, own?: OwnChecker): Exercise {
  const { id, title, functionName, statement = '', returns, examples = [] } = description;
  const parameters = parametersFrom(description.parameters);
  const time = boundFrom('time', description.time ?? LOOSEST_BOUND, parameters);
  const memory = description.space === undefined ? undefined : boundFrom('space', description.space, parameters);
  const sized = sizedIn(memory ? [time, memory] : [time], parameters);
  const format = formatOf(description, { parameters, returns });
  const sizeOf = (one: Parameter, input: Input): number => {
    const argument = input[parameters.indexOf(one)];
    return hasLength(one) ? (one.type === 'string[]' ? lengthOf : longestIn)(argument) : Number(argument);
  };
  const sizesOf = (input: Input): Sizes => Object.fromEntries(sized.map((one) => [one.name, sizeOf(one, input)]));
  const maxWork = description.time === undefined ? Number.POSITIVE_INFINITY : maxWorkOf({ parameters });
  const space: Space = {
    parameters,
    sized,
    maxWork,
    workAt: (sizes) => workAt(time, Object.fromEntries(sized.map(({ name }) => [name, sizes[name]]))),
    allows: (input) =>
      parameters.every((one, at) => obeys(one, input[at], input, parameters)) &&
      space.workAt(sizesOf(input)) <= maxWork &&
      !format?.stdin?.garbles?.(...input) &&
      !(format?.tests === 'until-zero' && hasEmptyArgument(input)),
  };
  const cap = `The cases stop where ${time.label ?? time.growth} comes to ${withCommas(maxWork)}, since more would take too long.`;
  const isCapped = space.workAt(largestSizes(space)) > maxWork;
  const takesNoClaim = !isScalarType(returns) && !builtInChecker(description);
  const valueOn = (input: Input, answer: unknown): number | undefined => {
    const value = format?.stdout && asType(answer, returns) !== undefined && valueOfAnswer(description, answer, input);
    return typeof value === 'number' ? value : undefined;
  };
  const check = checkFor(description, own);
  const exercise = complete({
    id,
    title,
    functionName,
    statement,
    parameters: parameters.map(({ name, type }) => ({ name, type })),
    returns,
    constraints: {
      text: [...parameters.map((one) => describeParameter(one, parameters)), ...(isCapped ? [cap] : [])],
      allow: (...input) => space.allows(input),
    },
    examples: examples.map(({ input, answer }) => ({ input, answer, value: valueOn(input, answer) })),
    generators: generatorsFor(space),
    ladder: ladderFor(space),
    sizes: Object.fromEntries(sized.map((one) => [one.name, (...input: Input) => sizeOf(one, input)])),
    size: (...input) => Math.max(0, ...Object.values(sizesOf(input))),
    time,
    space: memory,
    format,
    check,
    needsSolution: !isScalarType(returns),
    takesNoClaim,
  });
  // This check takes a boolean as the cases store it.
  return { ...exercise, check };
}
