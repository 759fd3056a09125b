import type { Argument, Exercise, Input } from './types.ts';

export function repeat<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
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

/** For code that may change its arguments. */
export const copyOf = (input: Input): Input =>
  input.map((argument) => (Array.isArray(argument) ? argument.slice() : argument));

const lengthOf = (argument: Argument): number => (typeof argument === 'number' ? 0 : argument.length);

/** Characters and list elements in all. */
export function elementCount(input: Input): number {
  return input.reduce<number>((count, argument) => count + lengthOf(argument), 0);
}

export function hasEmptyArgument(input: Input): boolean {
  return input.some((argument) => typeof argument !== 'number' && argument.length === 0);
}

export function sizeOf(exercise: Exercise, input: Input): number {
  if (exercise.size) return exercise.size(...input);
  const sequences = input.filter((argument) => typeof argument !== 'number');
  return Math.max(...(sequences.length > 0 ? sequences.map(lengthOf) : (input as number[]).map(Math.abs)));
}

function hasType(argument: unknown, type: Exercise['parameters'][number]['type']): boolean {
  return type === 'number[]' ? Array.isArray(argument) && argument.every(Number.isFinite) : typeof argument === type;
}

/** Whether the arguments have the exercise's types and obey its constraints. */
export function isAllowed({ parameters, constraints }: Exercise, input: Input): boolean {
  return (
    input.length === parameters.length &&
    parameters.every(({ type }, i) => hasType(input[i], type)) &&
    constraints.allow(...input)
  );
}
