// Finds out which inputs an exercise allows. Its constraints are only a test, so the limits are found by trying.

import type { Case } from '../../model/cases/types.ts';
import { elementCount, hasEmptyArgument, isScalarType, repeat } from '../../model/exercise/inputs.ts';
import type { Exercise, Input, Random } from '../../model/exercise/types.ts';
import { extentOf, lastThatPasses } from '../../model/limits.ts';
import { type Flat, type FlatInput, flattened, folded } from './flat.ts';

/** Values in rising order: characters, or the integers of a range. */
export type Palette = string | { low: number; high: number };

const PRINTABLE = repeat(95, (i) => String.fromCharCode(32 + i));

/** A limit that lies further than this beyond the stored cases is taken for no limit, and is not approached. */
const MAX_VALUE_FACTOR = 1000;
const MAX_LENGTH_FACTOR = 4;

export const sequenceIndices = ({ parameters }: Exercise): number[] =>
  [...parameters.keys()].filter((i) => !isScalarType(parameters[i].type));

function rangeOf(inputs: FlatInput[], at: number): Palette {
  const range = { low: Number.POSITIVE_INFINITY, high: Number.NEGATIVE_INFINITY };
  for (const input of inputs) {
    for (const value of input[at] as number[]) {
      range.low = Math.min(range.low, Math.ceil(value));
      range.high = Math.max(range.high, Math.floor(value));
    }
  }
  return range;
}

/** Gives a palette for each argument. All strings draw on one, so that they can have something in common. */
export function palettesOf({ parameters }: Exercise, inputs: FlatInput[]): Palette[] {
  const texts = inputs.flat().filter((argument) => typeof argument === 'string');
  const letters = [...new Set(texts.join(''))].sort().join('');
  return parameters.map(({ type }, at) => (type.startsWith('number[') ? rangeOf(inputs, at) : letters));
}

function resized(argument: Flat, length: number): Flat {
  if (typeof argument === 'number') return argument;
  return typeof argument === 'string'
    ? argument.padEnd(length, argument).slice(0, length)
    : repeat(length, (i) => argument[i % argument.length]);
}

export class Domain {
  readonly sequences: number[];
  /** The values that each argument may hold. */
  readonly palettes: Palette[];
  /** A short input, which supplies the arguments that are single numbers. */
  readonly example: FlatInput;
  /** The lengths of all arguments, where the sequences are as long as they can be together. */
  readonly fullLengths: number[];
  /** The lengths of all arguments where one sequence is as long as it can be, beside short others and long others. */
  readonly lopsidedLengths: number[][];

  readonly #model: Input;
  readonly #allows: (input: FlatInput) => boolean;

  constructor(exercise: Exercise, cases: Case[], allows: (input: Input) => boolean, lengthFactor = MAX_LENGTH_FACTOR) {
    // The thousands of short cases reach no limit that the others miss.
    const others = cases.filter(({ group }) => group !== 'tiny' && group !== 'small' && group !== 'growth');
    const stored = [...others, ...cases.slice(-20)].map(({ input }) => input);
    const inputs = stored.map((input) => flattened(exercise, input));
    this.#model = stored.find((input) => !hasEmptyArgument(input)) ?? stored[0];
    this.#allows = (flat) => allows(this.folded(flat));
    this.sequences = sequenceIndices(exercise);
    this.example = flattened(exercise, this.#model);
    this.palettes = palettesOf(exercise, inputs).map((seen, at) =>
      this.sequences.includes(at) ? this.#widened(seen, at) : seen,
    );
    const longest = extentOf(inputs.map((input) => this.sequences.map((at) => input[at])));
    const own = this.example.map((argument) => elementCount([argument]));
    const stretched = (lengths: number[], which: number[]): number[] => {
      const at = (length: number): number[] => lengths.map((other, i) => (which.includes(i) ? length : other));
      const passes = (length: number): boolean =>
        this.#allows(this.example.map((argument, i) => resized(argument, at(length)[i])));
      const start = passes(longest) ? longest : Math.max(...own);
      return at(lastThatPasses(start, lengthFactor * longest, passes) ?? longest);
    };
    this.fullLengths = stretched(own, this.sequences);
    this.lopsidedLengths = (this.sequences.length > 1 ? this.sequences : []).flatMap((at) => {
      const besideShort = stretched(own, [at]);
      const isLonger = besideShort[at] > this.fullLengths[at];
      return [
        besideShort,
        ...(isLonger
          ? [
              stretched(
                besideShort,
                this.sequences.filter((other) => other !== at),
              ),
            ]
          : []),
      ];
    });
  }

  folded(flat: FlatInput, random?: Random): Input {
    return folded(flat, this.#model, random);
  }

  #widened(seen: Palette, at: number): Palette {
    const argument = this.example[at];
    if (typeof seen === 'string')
      return (
        PRINTABLE.filter((letter) => this.#allows(this.example.with(at, letter + String(argument).slice(1)))).join(
          '',
        ) || seen
      );
    const limit = (near: number, direction: number): number =>
      lastThatPasses(near, near + direction * MAX_VALUE_FACTOR * (Math.abs(near) + 1), (value) =>
        this.#allows(
          this.example.with(
            at,
            (argument as number[]).map(() => value),
          ),
        ),
      ) ?? near;
    return { low: limit(seen.low, -1), high: limit(seen.high, 1) };
  }
}
