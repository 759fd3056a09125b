// How far the values at one place agree with the right answers. It tells an answer from other output, and grades nothing.

import { elementCount } from '../../model/exercise/inputs.ts';
import type { Exercise } from '../../model/exercise/types.ts';
import { distinctCount, type Probe, type Reading, readProbe, returnedOnly } from './reading.ts';

export interface Agreement {
  /** The share of the probes that is answered rightly. */
  passRate: number;
  /** It passes a worked example, and is right too often and on too many different answers for chance. */
  looksLikeASolution: boolean;
}

const MIN_PASS_RATE = 1 / 4;

function isRight(reading: Reading, probe: Probe, { check }: Pick<Exercise, 'check'>): boolean {
  const { outcome, expected, input, solution } = probe;
  try {
    return outcome.end === 'returned' && check(readProbe(reading, probe), expected, input, solution).status === 'right';
  } catch {
    // A faulty checker shows when its own exercise is graded, and must not cost the others their grades.
    return false;
  }
}

/** Gives up once the rate cannot pass `toBeat`, since there may be hundreds of readings to try. */
export function agreementOf(
  reading: Reading,
  probes: Probe[],
  exercise: Pick<Exercise, 'check'>,
  toBeat = -1,
): Agreement {
  const right: Probe[] = [];
  for (const [i, probe] of probes.entries()) {
    if ((right.length + probes.length - i) / probes.length <= toBeat) break;
    if (isRight(reading, probe, exercise)) right.push(probe);
  }
  const passRate = right.length / Math.max(probes.length, 1);
  const isVaried = new Set(right.map(({ expected }) => expected)).size > 1;
  const passesAnExample = right.some(({ isExample }) => isExample);
  return { passRate, looksLikeASolution: passRate === 1 || (passRate >= MIN_PASS_RATE && isVaried && passesAnExample) };
}

/** Whether the value is always the same distance from the optimum, which no answer to another question would be. */
export function tracksTheOptimum(reading: Reading, all: Probe[], measure = (value: unknown) => value): boolean {
  const probes = returnedOnly(all).filter(({ expected }) => expected !== 0);
  const gaps = probes.map((probe) => {
    const value = measure(readProbe(reading, probe));
    return typeof value === 'number' ? value - probe.expected : Number.NaN;
  });
  return distinctCount(probes.map(({ expected }) => expected)) > 2 && gaps.every((gap) => gap === gaps[0]);
}

/** Whether the value is an argument, or its length, given back. That is right often enough to be taken for an answer. */
export function isEcho(reading: Reading, all: Probe[]): boolean {
  const probes = returnedOnly(all);
  const gapTo = (of: number, probe: Probe): number => {
    const [value, argument] = [readProbe(reading, probe), probe.input[of]];
    if (typeof value === 'number') return value - elementCount([argument]);
    return [value].flat().join('') === [argument].flat().join('') ? 0 : Number.NaN;
  };
  const echoes = (_: unknown, of: number): boolean =>
    probes.every((probe) => gapTo(of, probe) === gapTo(of, probes[0]));
  return probes.length > 1 && probes[0].input.some(echoes);
}
