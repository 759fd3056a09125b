// Makes one of an exercise's own inputs obey an assignment's limits, and keeps as much of its pattern as it can.

import { isNested, isSequence, mapValues, numbersIn, repeat, textsIn } from '../../model/exercise/inputs.ts';
import type { Argument, Input, InputLimits } from '../../model/exercise/types.ts';

export type Range = [low: number, high: number];

export function rangeOf(input: Input): Range {
  const numbers = numbersIn(input);
  return [numbers.reduce((a, b) => Math.min(a, b), Infinity), numbers.reduce((a, b) => Math.max(a, b), -Infinity)];
}

/** A sequence that is too short is repeated. An empty one stays as it is. */
export function withLength(argument: Argument, { minSize = 0, maxSize }: InputLimits): Argument {
  if (!isSequence(argument)) return argument;
  const { length } = argument;
  if (length > 0 && length < minSize)
    return typeof argument === 'string'
      ? argument.padEnd(minSize, argument)
      : (repeat(minSize, (i) => argument[i % length]) as Argument);
  const cut = argument.slice(0, maxSize);
  return isNested(cut) ? (cut.map((part) => part.slice(0, maxSize)) as Argument) : cut;
}

const stretched =
  ([from, to]: Range, [low, high]: Range) =>
  (value: number): number =>
    low + Math.round(((value - from) * (high - low)) / Math.max(to - from, 1));

/** No change turns an order round. `own` is the range that the exercise has by itself, where that is known. */
function changeOfNumbers(
  input: Input,
  { minValue, maxValue }: InputLimits,
  own?: Range,
): ((value: number) => number) | undefined {
  const [least, most] = rangeOf(input);
  const largest = Math.max(-least, most);
  if (minValue === undefined && (maxValue === undefined || !own || maxValue <= own[1]))
    return maxValue !== undefined && largest > maxValue
      ? (value) => Math.sign(value) * Math.ceil((Math.abs(value) * maxValue) / largest)
      : undefined;
  const high = maxValue ?? own?.[1] ?? Math.max(most, minValue ?? 0);
  const low = minValue ?? (own && own[0] >= 0 ? own[0] : -high);
  // An input that comes near the exercise's own limits is there to try them, so it goes as near to the new ones.
  if (own && largest > own[1] / 2) return stretched([Math.min(own[0], least), Math.max(own[1], most)], [low, high]);
  if (most - least > high - low) return stretched([least, most], [low, high]);
  return (value) => value + Math.max(low - least, 0) - Math.max(most - high, 0);
}

/** Letters stay apart as long as the alphabet has enough. Otherwise neighbours merge, so that two halves stay apart. */
function changeOfTexts(input: Input, alphabet: string): (text: string) => string {
  const used = [...new Set(textsIn(input).join(''))].sort();
  // The last letters of the alphabet are taken first, since the exercise's own inputs favour the first.
  const spare = [...alphabet].filter((letter) => !used.includes(letter));
  const letterFor = (letter: string, rank: number): string | undefined =>
    used.length > alphabet.length
      ? alphabet[Math.floor((rank * alphabet.length) / used.length)]
      : alphabet.includes(letter)
        ? letter
        : spare.pop();
  const letters = new Map(used.map((letter, rank) => [letter, letterFor(letter, rank)]));
  return (text) => text.replace(/./gs, (letter) => letters.get(letter) ?? letter);
}

export function fitted(input: Input, limits: InputLimits, own?: Range): Input {
  const sized = input.map((argument) => withLength(argument, limits));
  const number = changeOfNumbers(sized, limits, own);
  const text = limits.alphabet === undefined ? undefined : changeOfTexts(sized, limits.alphabet);
  return sized.map((argument) => mapValues(argument, { number, text }));
}
