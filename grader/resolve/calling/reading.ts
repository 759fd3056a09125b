import type { Key } from '../../languages/call-form.ts';
import { keysFor } from '../../languages/call-form.ts';
import type { Decoder, Exercise, Input } from '../../model/exercise/types.ts';
import type { Outcome } from '../../sandbox/messages.ts';

/** One way to get an answer out of what a call returns or prints. */
export interface Reading {
  source: 'returned' | 'printed';
  /** The fields and indices that lead into what is returned. */
  path: Key[];
  /** Turns the part at `path`, or the printed text, into the answer. */
  decode?(value: unknown, input: Input): unknown;
  /** The exercise's decoder that `decode` ends with. */
  decoder?: Decoder;
}

export const AS_RETURNED: Reading = { source: 'returned', path: [] };

/** A field, a printed line or a cell that may hold the answer. */
export interface Place {
  /** The code's own words for it: a field's name, or the text that is printed beside it. */
  label: string;
  /** It lies in a table, so the code does not state it as an answer. */
  isImplied: boolean;
  /** For each time that it is printed, last first, the ways in which its value may be spelt. */
  occurrences: Reading[][];
}

/** A call whose whole result came back, so that any reading can be tried on it. */
export interface Probe {
  input: Input;
  expected: number;
  solution?: unknown;
  outcome: Outcome;
  /** The input is one of the statement's worked examples. */
  isExample?: boolean;
}

export function partOf(value: unknown, keys: (string | number)[]): unknown {
  const step = (part: unknown, key: string | number): unknown =>
    typeof part === 'object' && part !== null ? (part as Record<string, unknown>)[key] : part;
  return keys.reduce(step, value);
}

/** Code that prints its answer may return early instead, as on empty input, and that value is then its answer. */
export function decodeOutcome({ source, decode }: Reading, part: unknown, output: string, input: Input): unknown {
  if (source === 'returned') return decode ? decode(part, input) : part;
  return decode?.(output, input) ?? (output === '' ? part : undefined);
}

export function readProbe(reading: Reading, { input, outcome }: Pick<Probe, 'input' | 'outcome'>): unknown {
  return decodeOutcome(reading, partOf(outcome.answer, keysFor(reading.path, input)), outcome.output ?? '', input);
}

/** The reading as it is, and then through each of the exercise's decoders for text. */
export function withDecoders(reading: Reading, { conventions }: Pick<Exercise, 'conventions'>): Reading[] {
  const decoded = (decoder: Decoder): Reading => ({
    ...reading,
    decoder,
    decode: (value, input) => decoder.decode(reading.decode ? reading.decode(value, input) : value, input),
  });
  return [
    reading,
    ...(conventions?.decoders ?? []).filter(({ from }) => from === 'text' || from === reading.source).map(decoded),
  ];
}

export const distinctCount = (values: unknown[]): number => new Set(values.map((value) => JSON.stringify(value))).size;

export const returnedOnly = (probes: Probe[]): Probe[] => probes.filter(({ outcome }) => outcome.end === 'returned');

/** Whether what the calls return and print is the same whatever the input, so that no reading of it can be right. */
export const isConstant = (probes: Probe[]): boolean =>
  probes.every(({ outcome }) => outcome.end === 'returned') &&
  distinctCount(probes.map(({ outcome: { answer, output = '' } }) => [answer, output])) === 1;

export const varies = (reading: Reading, probes: Probe[]): boolean =>
  distinctCount(returnedOnly(probes).map((probe) => readProbe(reading, probe))) > 1;
