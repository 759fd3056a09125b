// Reduces a failing input: first in length, then in its values. It draws on no randomness, so every run agrees.
import { elementCount, hasEmptyArgument } from '../../model/exercise/inputs.ts';
import type { Argument, Input } from '../../model/exercise/types.ts';

/** Whether the input is allowed and still fails. Undefined once its budget is spent, which ends the shrinking. */
export type StillFails = (input: Input) => Promise<boolean | undefined>;

type Sequence = string | number[];

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
/** Up to this many elements, every way to remove two is tried. */
const SHORT = 16;

const isSequence = (argument: Argument): argument is Sequence => typeof argument !== 'number';

function without(sequence: Sequence, start: number, count: number): Sequence {
  return typeof sequence === 'string'
    ? sequence.slice(0, start) + sequence.slice(start + count)
    : sequence.toSpliced(start, count);
}

function* withoutOne(input: Input): Generator<Input> {
  for (const [i, argument] of input.entries()) {
    if (isSequence(argument))
      for (let at = 0; at < argument.length; at++) yield input.with(i, without(argument, at, 1));
  }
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

/** The same pattern of equal and ordered values, in the plainest letters and numbers. */
function renamed(input: Input, firstNumber: number): Input {
  const letters = [...new Set(input.filter((argument) => typeof argument === 'string').join(''))];
  const numbers = [...new Set(input.filter(Array.isArray).flat())].sort((a, b) => a - b);
  const ranks = new Map(numbers.map((value, rank) => [value, rank]));
  return input.map((argument) => {
    if (typeof argument === 'string')
      return letters.length > LETTERS.length
        ? argument
        : [...argument].map((letter) => LETTERS[letters.indexOf(letter)]).join('');
    return Array.isArray(argument) ? argument.map((value) => firstNumber + (ranks.get(value) ?? 0)) : argument;
  });
}

/** Falls with every step that the shrinker takes, so that it ends. */
function bulk(input: Input): number {
  const ofNumber = (value: number): number => 2 * Math.abs(value) + Number(value < 0);
  const ofLetter = (letter: string): number => (LETTERS.includes(letter) ? LETTERS.indexOf(letter) : LETTERS.length);
  return input
    .flatMap((argument) =>
      typeof argument === 'string' ? [...argument].map(ofLetter) : [argument].flat().map(ofNumber),
    )
    .reduce((a, b) => a + b, 0);
}

export async function shrink(start: Input, stillFails: StillFails): Promise<Input> {
  let best = start;
  let isSpent = false;
  const attempt = async (input: Input): Promise<boolean> => {
    const isSimpler = elementCount(input) < elementCount(best) || bulk(input) < bulk(best);
    const fails = isSimpler && (await stillFails(input));
    isSpent ||= fails === undefined;
    if (fails) best = input;
    return fails === true;
  };
  const first = async (inputs: Iterable<Input>): Promise<boolean> => {
    for (const input of inputs) if (await attempt(input)) return true;
    return false;
  };
  const lengthOf = (i: number): number => elementCount([best[i]]);

  const shorten = async (i: number): Promise<void> => {
    // Never all at once: empty input often fails for a reason of its own, and is reached only one element at a time.
    for (let count = Math.max(lengthOf(i) >> 1, 1); count >= 1; count >>= 1) {
      for (let at = 0; !isSpent && at + count <= lengthOf(i) && (count === 1 || count < lengthOf(i)); )
        if (!(await attempt(best.with(i, without(best[i] as Sequence, at, count))))) at += count;
    }
  };
  const simplify = async (i: number): Promise<void> => {
    const options = (at: number): Argument[] => {
      const argument = best[i];
      if (typeof argument === 'number') return simplerNumbers(argument);
      if (Array.isArray(argument)) return simplerNumbers(argument[at]).map((value) => argument.with(at, value));
      return simplerLetters(argument[at]).map((letter) => argument.slice(0, at) + letter + argument.slice(at + 1));
    };
    for (let at = 0; !isSpent && at < (isSequence(best[i]) ? lengthOf(i) : 1); )
      if (!(await first(options(at).map((option) => best.with(i, option))))) at++;
  };

  for (let before: Input | undefined; !isSpent && before !== best; ) {
    before = best;
    for (const i of best.keys()) await shorten(i);
    if (isSpent || best !== before) continue;
    // Often an element can go only together with its match.
    const withoutTwo = elementCount(best) > SHORT ? [] : [...withoutOne(best)].flatMap((one) => [...withoutOne(one)]);
    if (await first(withoutTwo.filter((input) => hasEmptyArgument(best) || !hasEmptyArgument(input)))) continue;
    await first([renamed(best, 0), renamed(best, 1)]);
    for (const i of best.keys()) await simplify(i);
  }
  return best;
}
