// An exercise as `exercise.json` describes it. schemas/exercise.schema.json explains each field.

import type { WrittenFormat } from '../../model/exercise/format.ts';
import type { Field, Input, ValueType, WrittenExample } from '../../model/exercise/types.ts';

export interface WrittenParameter extends Field {
  minValue?: number;
  /** A text is the name of a parameter that is a number. */
  maxValue?: number | string;
  alphabet?: string;
  maxWordSize?: number;
  sorted?: boolean;
  distinct?: boolean;
  permutation?: boolean;
}

export interface Description extends WrittenFormat {
  $schema?: string;
  version: 1;
  id: string;
  title: string;
  functionName: string;
  statement?: string;
  parameters: WrittenParameter[];
  returns: ValueType;
  time?: string;
  space?: string;
  check?: string;
  examples?: WrittenExample[];
}

/** With the defaults filled in. A limit that its type does not have is 0 or empty. */
export interface Parameter extends WrittenParameter {
  minSize: number;
  maxSize: number;
  minValue: number;
  maxValue: number;
  /** The index of the parameter that no value may exceed. */
  ceiling?: number;
  alphabet: string;
  maxWordSize: number;
}

/** One of the instructor's own programs. */
export interface Helper {
  role: 'model' | 'checker';
  name: string;
  text: string;
  /** Of the function that it holds. Its examples show how it is called. */
  description: Description;
}

export interface Request {
  inputs: Input[];
  budgets: number[];
}

export interface Run {
  answer: unknown;
  steps: number;
}

export interface Reply {
  /** They end before the first input that it fails on. */
  runs: Run[];
  /** Completes "On this input it ...". */
  failure?: string;
  /** A sentence that says why it cannot be run at all. */
  refusal?: string;
}
