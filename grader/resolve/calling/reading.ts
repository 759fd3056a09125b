import type { Key } from '../../languages/call-form.ts';
import { keysFor } from '../../languages/call-form.ts';
import type { Decoder, Exercise, Input } from '../../model/exercise/types.ts';
import type { Outcome } from '../../sandbox/messages.ts';

/** Where the answer is found. */
export interface Reading {
  source: 'returned' | 'printed';
  /** Into what is returned. */
  path: Key[];
  /** From the part at `path`, or from the printed text, to the answer. */
  decode?(value: unknown, input: Input): unknown;
  /** The exercise's decoder that `decode` ends with. */
  decoder?: Decoder;
}

export const AS_RETURNED: Reading = { source: 'returned', path: [] };

/** A call whose whole result came back, so that any reading can be tried on it. */
export interface Probe {
  input: Input;
  expected: number;
  outcome: Outcome;
}

export function partOf(value: unknown, keys: (string | number)[]): unknown {
  const step = (part: unknown, key: string | number): unknown =>
    typeof part === 'object' && part !== null ? (part as Record<string, unknown>)[key] : part;
  return keys.reduce(step, value);
}

export function readProbe({ source, path, decode }: Reading, { input, outcome }: Probe): unknown {
  const value = source === 'printed' ? (outcome.output ?? '') : partOf(outcome.answer, keysFor(path, input));
  return decode ? decode(value, input) : value;
}

/** The reading as it is, and then through each of the exercise's decoders for text. */
export function withDecoders(reading: Reading, { conventions }: Exercise): Reading[] {
  const decoded = (decoder: Decoder): Reading => ({
    ...reading,
    decoder,
    decode: (value, input) => decoder.decode(reading.decode ? reading.decode(value, input) : value, input),
  });
  return [reading, ...(conventions?.decoders ?? []).filter(({ from }) => from === 'text').map(decoded)];
}

export const distinctCount = (values: unknown[]): number => new Set(values.map((value) => JSON.stringify(value))).size;

export function varies(reading: Reading, probes: Probe[]): boolean {
  return (
    distinctCount(
      probes.filter(({ outcome }) => outcome.end === 'returned').map((probe) => readProbe(reading, probe)),
    ) > 1
  );
}
