// What a file's own text says about how its functions are called. It never decides a verdict.

import type { Layout, ValueType } from '../../model/exercise/types.ts';

/** A length, as that of one of the call's arguments, which `of` counts from 0. */
export interface WrittenSize {
  of: number;
  plus: number;
}

/** What a call passes for one parameter, with variables followed back to where they get their values. */
export type WrittenArgument =
  /** A value that is written out, perhaps converted. `objects` is a list of objects or of tuples of the file's own. */
  | { kind: 'literal'; type: ValueType | 'objects' }
  | ({ kind: 'size' } & WrittenSize)
  | { kind: 'constant'; value: number }
  /** A table that the caller makes. `fill` is left out where the text does not say, and is null for the language's own. */
  | { kind: 'table'; fill?: number | null }
  | { kind: 'map' }
  /** A parameter of the caller, a value that is read from outside, or an expression that is not understood. */
  | { kind: 'unknown' };

/** A call of a function from outside itself. */
export interface CallSite {
  /** The last part of the name of the function that makes the call. Undefined at the top level. */
  caller?: string;
  /** In the order of the parameters, also where the call names them. */
  args: WrittenArgument[];
}

/** A file whose demo has been made to read the input in place of the values that it writes out. */
export interface Demo {
  /** Every line is where it was. */
  text: string;
  /** How the text wants its standard input. It can express every input, empty ones and those with spaces too. */
  layout: Layout;
  /** The lines on which a value was replaced, in the order of the input's arguments. */
  lines: number[];
  /** A number was taken for a length of the input only because it is near the length of the demo's value. */
  isGuess: boolean;
}
