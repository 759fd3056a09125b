import type { Argument, Exercise, Input, Sequence, ValueType } from './types.ts';

export function repeat<T>(count: number, make: (index: number) => T): T[] {
  // Several times as fast as `Array.from`, and the search makes its inputs with it.
  const items: T[] = [];
  for (let index = 0; index + 1 <= count; index++) items.push(make(index));
  return items;
}

export function evenSample<T>(items: T[], count: number): T[] {
  return items.length <= count ? items : repeat(count, (i) => items[Math.floor((i * items.length) / count)]);
}

/** Every list of `shortest` to `longest` of the values, short ones first. */
export function allLists<T>(values: readonly T[], shortest: number, longest: number): T[][] {
  let level: T[][] = [[]];
  let lists: T[][] = [];
  for (let length = 0; length <= longest; length++) {
    if (length >= shortest) lists = lists.concat(level);
    if (length < longest) level = level.flatMap((list) => values.map((value) => [...list, value]));
  }
  return lists;
}

export function allStrings(alphabet: string, shortest: number, longest: number): string[] {
  return allLists([...alphabet], shortest, longest).map((letters) => letters.join(''));
}

export const isSequence = (argument: Argument): argument is Sequence =>
  typeof argument === 'string' || Array.isArray(argument);

export const isScalarType = (type: ValueType): boolean => type === 'number' || type === 'boolean';

/** A grid, or a list of words. */
export const isNested = (argument: Argument): argument is number[][] | string[] =>
  Array.isArray(argument) && argument.length > 0 && typeof argument[0] !== 'number';

export const isGrid = (argument: Argument): argument is number[][] =>
  Array.isArray(argument) && Array.isArray(argument[0]);

/** For code that may change its arguments. */
export const copyOf = (input: Input): Input =>
  input.map((argument) =>
    isGrid(argument) ? argument.map((row) => row.slice()) : Array.isArray(argument) ? argument.slice() : argument,
  );

/** Characters and numbers in all of its sequences. */
export function elementCount(input: Input): number {
  let count = 0;
  for (const argument of input) count += isNested(argument) ? elementCount(argument) : lengthOf(argument);
  return count;
}

/** 0 for what is no sequence. */
export const lengthOf = (argument: Argument): number => (isSequence(argument) ? argument.length : 0);

/** Its length, or that of the longest row or word in it. */
export const longestIn = (argument: Argument): number =>
  isNested(argument) ? Math.max(argument.length, ...argument.map(lengthOf)) : lengthOf(argument);

export const longestOf = (input: Input): number => Math.max(...input.map(longestIn));

export function hasEmptyArgument(input: Input): boolean {
  return input.some((argument) => isSequence(argument) && (isGrid(argument) ? argument[0] : argument).length === 0);
}

/** Code often fails on empty input for a reason of its own, so mistakes are judged without it. */
export const nonEmpty = <T extends { input: Input }>(cases: T[]): T[] =>
  cases.filter(({ input }) => !hasEmptyArgument(input));

/** The texts among the arguments, and in their lists of words. */
export const textsIn = (input: Input): string[] =>
  input.flatMap((argument) => (typeof argument === 'string' ? argument : isNested(argument) ? textsIn(argument) : []));

export const numbersIn = (input: Input): number[] => input.flat(2).filter((value) => typeof value === 'number');

/** The argument with each of its numbers, and each of its texts, changed. */
export function mapValues(
  argument: Argument,
  change: { number?(value: number): number; text?(value: string): string },
): Argument {
  if (Array.isArray(argument)) return argument.map((part) => mapValues(part, change)) as Argument;
  if (typeof argument === 'boolean') return argument;
  return (typeof argument === 'string' ? change.text?.(argument) : change.number?.(argument)) ?? argument;
}

export function sizeOf(exercise: Exercise, input: Input): number {
  if (exercise.size) return exercise.size(...input);
  if (exercise.sizes) return Math.max(...Object.values(exercise.sizes).map((size) => size(...input)));
  let longest = -1;
  let largest = 0;
  for (const argument of input) {
    if (isSequence(argument)) longest = Math.max(longest, longestIn(argument));
    else largest = Math.max(largest, Math.abs(Number(argument)));
  }
  return longest < 0 ? largest : longest;
}

export function hasType(value: unknown, type: string): boolean {
  if (!type.endsWith('[]')) return typeof value === type;
  const item = type.slice(0, -2);
  return Array.isArray(value) && value.every(item === 'number' ? Number.isFinite : (part) => hasType(part, item));
}

/** Whether the arguments have the exercise's types and obey its constraints. */
export function isAllowed({ parameters, constraints }: Exercise, input: Input): boolean {
  return (
    input.length === parameters.length &&
    parameters.every(({ type }, i) => hasType(input[i], type)) &&
    constraints.allow(...input)
  );
}

/** The first of the items for each key. */
export function distinct<T>(items: T[], keyOf: (item: T) => unknown): T[] {
  const seen = new Set<string>();
  return items.filter((item) => seen.size < seen.add(JSON.stringify(keyOf(item))).size);
}
