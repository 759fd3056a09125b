// A way to call a function, in terms that every language can carry out and spell.

import { lengthOf } from '../model/exercise/inputs.ts';
import type { Argument, Exercise, Input, Size, ValueType } from '../model/exercise/types.ts';
import type { WireArgument } from '../sandbox/protocol.ts';

/** What one parameter is given. None holds more than the input, its sizes, or blanks. */
export type Slot =
  /** A text may be given `as` a list of its characters, or of their codes. */
  | { kind: 'input'; of: number; as?: 'characters' | 'codes' }
  | ({ kind: 'size' } & Size)
  | { kind: 'constant'; value: number }
  /** `result-length` is a pointer through which C says how long the list is that it returns. */
  | { kind: 'object' | 'map' | 'result-length' }
  | { kind: 'table'; sizes: Size[]; fill?: number | null };

export type Key = string | number | Size;

export interface CallForm {
  args: Slot[];
  /** How many of `args` go to the constructor. */
  constructorArity: number;
  /** Methods without parameters that are called on the new instance first, by their `Callable.name`. */
  before?: string[];
  /** The method leaves its answer in a field, so `path` starts at the instance. */
  givesInstance?: boolean;
  /** Each call starts from nothing, and runs `main` up to where that calls the function. */
  isAfterMain?: boolean;
  /** From what is returned to the part that holds the answer. */
  path: Key[];
}

function sizeIn(input: Input, { of, isWidth, plus }: Size): number {
  const argument = isWidth ? ((input[of] as number[][])[0] ?? []) : input[of];
  return (typeof argument === 'number' ? argument : lengthOf(argument)) + plus;
}

export const keysFor = (path: Key[], input: Input): (string | number)[] =>
  path.map((key) => (typeof key === 'object' ? sizeIn(input, key) : key));

export const codesOf = (argument: Argument): Argument =>
  typeof argument === 'string' ? [...argument].map((character) => character.charCodeAt(0)) : argument;

export function argumentFor(slot: Slot, input: Input): WireArgument {
  switch (slot.kind) {
    case 'input':
      if (slot.as === 'codes') return codesOf(input[slot.of]);
      return slot.as ? [...String(input[slot.of])] : input[slot.of];
    case 'size':
      return sizeIn(input, slot);
    case 'constant':
      return Number.isFinite(slot.value) ? slot.value : { make: 'minus-infinity' };
    case 'table':
      return { make: 'table', sizes: slot.sizes.map((size) => sizeIn(input, size)), fill: slot.fill };
    default:
      return { make: slot.kind };
  }
}

/** What a call is spelt with: the names of the exercise's parameters, or the values of one input. */
export type Terms = { names: string[]; types: ValueType[] } | { input: Input };

/** `spellLength` spells the length of a named argument, or that of its rows. */
export function spellSize(size: Size, terms: Terms, spellLength: (name: string, isWidth: boolean) => string): string {
  if ('input' in terms) return String(sizeIn(terms.input, size));
  const offset = size.plus === 0 ? '' : ` ${size.plus < 0 ? '-' : '+'} ${Math.abs(size.plus)}`;
  const name = terms.names[size.of];
  return (terms.types[size.of] === 'number' ? name : spellLength(name, size.isWidth === true)) + offset;
}

/** Spells the calls of `before` on an instance named `it`. An overloaded method has its types after its name. */
export const spellBefore = ({ before = [] }: CallForm): string[] =>
  before.map((name) => `it.${name.replace(/\(.*/, '').replace(/.*\./, '')}()`);

/** The body of a `Spelling.oneLiner`, in a language with braces. */
export const forwardingBody = ({ parameters }: Exercise): string =>
  `{ return yourFunction(${parameters.map(({ name }) => name).join(', ')}); }`;

/** A text as quoted parts to join with `+`, so that a call on a long one can still be pasted. */
export function quotedRuns(whole: string, repeated: (quoted: string, count: number) => string): string[] {
  const parts = [...whole.matchAll(/(.)\1{19,}|(?:(?!(.)\2{19}).)+/gs)];
  if (whole === '') return ['""'];
  return parts.map(([part, letter]) => (letter ? repeated(JSON.stringify(letter), part.length) : JSON.stringify(part)));
}
