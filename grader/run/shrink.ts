// Reduces a failing input: first in length, then in its values. Nothing here is random, so every run agrees.

import {
  elementCount,
  hasEmptyArgument,
  isGrid,
  isNested,
  isSequence,
  lengthOf,
  mapValues,
  numbersIn,
  textsIn,
} from '../model/exercise/inputs.ts';
import type { Argument, Input, Sequence } from '../model/exercise/types.ts';

/** Tells whether an input is allowed and still fails. It gives undefined once the budget is spent. */
export type StillFails = (input: Input) => Promise<boolean | undefined>;

/** A direction in which an input can be made shorter. */
interface Axis {
  length(input: Input): number;
  without(input: Input, start: number, count: number): Input;
}

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
/** Up to this many elements, every way to remove two is tried. */
const MAX_SIZE_FOR_PAIRS = 16;
/** Each try of a long input is costly, so a pass that has taken this many steps gives way to the next. */
const STEPS_PER_PASS = 2_000_000;

function without<T extends Sequence>(sequence: T, start: number, count: number): T {
  if (typeof sequence === 'string') return (sequence.slice(0, start) + sequence.slice(start + count)) as T;
  return sequence.toSpliced(start, count) as T;
}

function alongArguments(which: number[]): Axis {
  return {
    length: (input) => lengthOf(input[which[0]]),
    without: (input, start, count) =>
      input.map((argument, at) => (which.includes(at) ? without(argument as Sequence, start, count) : argument)),
  };
}

/** This axis runs along all the rows of a grid at once, or along one word of a list. */
function withinArgument(at: number, word?: number): Axis {
  const partsOf = (input: Input) => input[at] as (string | number[])[];
  return {
    length: (input) => partsOf(input)[word ?? 0]?.length ?? 0,
    without: (input, start, count) =>
      input.with(
        at,
        partsOf(input).map((part, i) => ((word ?? i) === i ? without(part, start, count) : part)) as Argument,
      ),
  };
}

function axesOf(input: Input): Axis[] {
  // Lists of one length, such as weights and values, may have to stay equally long.
  const lists = [...input.keys()].filter((at) => Array.isArray(input[at]));
  const parallel = lists.filter((at) => lengthOf(input[at]) === lengthOf(input[lists[0]]));
  const own = input.flatMap((argument, at) => {
    const inner = isGrid(argument) ? [undefined] : isNested(argument) ? [...argument.keys()] : [];
    return isSequence(argument) ? [alongArguments([at]), ...inner.map((word) => withinArgument(at, word))] : [];
  });
  return parallel.length > 1 ? [alongArguments(parallel), ...own] : own;
}

function* withoutOne(input: Input): Generator<Input> {
  for (const axis of axesOf(input)) for (let at = 0; at < axis.length(input); at++) yield axis.without(input, at, 1);
}

/** Numbers nearer to 0 than `value`, the boldest first. */
function simplerNumbers(value: number): number[] {
  const halvings = Array.from({ length: 32 }, (_, i) => value - Math.trunc(value / 2 ** i));
  return [...new Set([0, 1, -value, ...halvings])]
    .filter((other) => Math.abs(other) < Math.abs(value) || (value < 0 && other === -value))
    .map((other) => other + 0 || 0);
}

function simplerLetters(letter: string): string[] {
  return [...LETTERS.slice(0, LETTERS.includes(letter) ? Math.min(LETTERS.indexOf(letter), 4) : 4)];
}

/** Copies of the argument with a plainer value at one place. `at` counts through all of its letters or numbers. */
function simplerAt(argument: Argument, at: number): Argument[] {
  if (typeof argument === 'boolean') return [false];
  if (typeof argument === 'number') return simplerNumbers(argument);
  if (typeof argument === 'string')
    return simplerLetters(argument[at]).map((letter) => argument.slice(0, at) + letter + argument.slice(at + 1));
  if (!isNested(argument)) return simplerNumbers(argument[at]).map((value) => argument.with(at, value));
  let [part, place] = [0, at];
  while (place >= argument[part].length) place -= argument[part++].length;
  return simplerAt(argument[part], place).map((simpler) => (argument as Argument[]).with(part, simpler) as Argument);
}

/** The same pattern of equal and ordered values, in the plainest letters and numbers. */
function renamed(input: Input, firstNumber: number): Input {
  const letters = [...new Set(textsIn(input).join(''))];
  const numbers = [...new Set(numbersIn(input.filter(isSequence)))].sort((a, b) => a - b);
  const ranks = new Map(numbers.map((value, rank) => [value, rank]));
  const number = (value: number): number => firstNumber + (ranks.get(value) ?? 0);
  const text = (value: string): string =>
    letters.length > LETTERS.length ? value : [...value].map((letter) => LETTERS[letters.indexOf(letter)]).join('');
  return input.map((argument) => (isSequence(argument) ? mapValues(argument, { number, text }) : argument));
}

/** This measure falls whenever a value is simplified, which guarantees that shrinking ends. */
function complexity(input: Input): number {
  const ofNumber = (value: number): number => 2 * Math.abs(value) + Number(value < 0);
  const ofLetter = (letter: string): number => (LETTERS.includes(letter) ? LETTERS.indexOf(letter) : LETTERS.length);
  const ofOthers = input.map((argument) => (isNested(argument) ? argument.length : Number(argument === true)));
  const weights = [numbersIn(input).map(ofNumber), [...textsIn(input).join('')].map(ofLetter), ofOthers];
  return weights.flat().reduce((a, b) => a + b, 0);
}

/** Gives the simplest input found that still fails. `stepsSoFar` tells what the tries have cost in all. */
export async function shrink(start: Input, stillFails: StillFails, stepsSoFar = (): number => 0): Promise<Input> {
  let best = start;
  let isSpent = false;
  const attempt = async (input: Input): Promise<boolean> => {
    const isSimpler = elementCount(input) < elementCount(best) || complexity(input) < complexity(best);
    const fails = isSimpler && (await stillFails(input));
    isSpent ||= fails === undefined;
    if (fails) best = input;
    return fails === true;
  };
  let passEnd = 0;
  const startPass = (): void => {
    passEnd = stepsSoFar() + STEPS_PER_PASS;
  };
  const mayGoOn = (): boolean => !isSpent && stepsSoFar() < passEnd;
  const first = async (inputs: Iterable<Input>): Promise<boolean> => {
    for (const input of inputs) if (mayGoOn() && (await attempt(input))) return true;
    return false;
  };

  const shorten = async (axis: Axis): Promise<void> => {
    const length = (): number => axis.length(best);
    // Empty input often fails for a reason of its own, so it is reached only one element at a time.
    for (let count = Math.max(length() >> 1, 1); count >= 1; count >>= 1) {
      startPass();
      for (let at = 0; mayGoOn() && at + count <= length() && (count === 1 || count < length()); ) {
        if (await attempt(axis.without(best, at, count))) startPass();
        else at += count;
      }
    }
  };
  const simplify = async (i: number): Promise<void> => {
    for (let at = 0; mayGoOn() && at < (isSequence(best[i]) ? elementCount([best[i]]) : 1); )
      if (!(await first(simplerAt(best[i], at).map((option) => best.with(i, option))))) at++;
  };

  for (let before: Input | undefined; !isSpent && before !== best; ) {
    before = best;
    for (const axis of axesOf(best)) await shorten(axis);
    if (isSpent || best !== before) continue;
    startPass();
    // Often an element can go only together with its match.
    const withoutTwo =
      elementCount(best) > MAX_SIZE_FOR_PAIRS ? [] : [...withoutOne(best)].flatMap((one) => [...withoutOne(one)]);
    if (await first(withoutTwo.filter((input) => hasEmptyArgument(best) || !hasEmptyArgument(input)))) continue;
    await first([renamed(best, 0), renamed(best, 1)]);
    for (const i of best.keys()) await simplify(i);
    if (!mayGoOn()) break;
  }
  return best;
}
