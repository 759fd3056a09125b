// Of the places where the answer may be, picks the one that the code means.

import { elementCount } from '../../model/exercise/inputs.ts';
import type { Exercise } from '../../model/exercise/types.ts';
import { isOfKind } from './kinds.ts';
import { printedReadings } from './printed.ts';
import type { Probe, Reading } from './reading.ts';
import { AS_RETURNED, distinctCount, readProbe, varies, withDecoders } from './reading.ts';
import { returnedReadings } from './returned.ts';

export interface Agreement {
  /** Of the probes, the share that is answered rightly. */
  share: number;
  /** It is right too often, and on too many different answers, for chance: the code is about this exercise. */
  isAttempt: boolean;
}

const MIN_SHARE_OF_AN_ATTEMPT = 1 / 4;

/** It gives up once the share cannot pass `toBeat`, since there may be hundreds of readings to try. */
export function agreementOf(reading: Reading, probes: Probe[], { check }: Exercise, toBeat = -1): Agreement {
  const right: Probe[] = [];
  for (const [i, probe] of probes.entries()) {
    if ((right.length + probes.length - i) / probes.length <= toBeat) break;
    const { outcome, expected, input } = probe;
    if (outcome.end === 'returned' && check(readProbe(reading, probe), expected, input).status === 'right')
      right.push(probe);
  }
  const share = right.length / Math.max(probes.length, 1);
  const isVaried = new Set(right.map(({ expected }) => expected)).size > 1;
  return { share, isAttempt: share === 1 || (share >= MIN_SHARE_OF_AN_ATTEMPT && isVaried) };
}

/** An argument, or its length, given back beside the answer. It is right often enough to be taken for one. */
function isEcho(reading: Reading, probes: Probe[]): boolean {
  const values = probes.map((probe) => readProbe(reading, probe));
  return (
    probes.length > 1 &&
    probes[0].input.some((_, of) => {
      const gaps = values.map((value, i) => {
        const argument = probes[i].input[of];
        return typeof value === 'number' ? value - elementCount([argument]) : String(value) === String(argument) || i;
      });
      return distinctCount(gaps) === 1;
    })
  );
}

/**
 * What the code states as its answer outranks what its tables imply, right or not, so that a wrong answer beside a
 * right table stays wrong.
 */
export function chooseReading(probes: Probe[], exercise: Exercise): Reading & Agreement {
  const best = (readings: Reading[]): (Reading & Agreement) | undefined => {
    let found: (Reading & Agreement) | undefined;
    for (const reading of readings) {
      const agreement = agreementOf(reading, probes, exercise, found?.share);
      const isBetter = !found || agreement.share > found.share;
      if (isBetter && (reading === AS_RETURNED || !isEcho(reading, answered))) found = { ...reading, ...agreement };
      if (found?.share === 1) break;
    }
    return found;
  };
  const answered = probes.filter(({ outcome }) => outcome.end === 'returned');
  const asReturned = best(withDecoders(AS_RETURNED, exercise)) as Reading & Agreement;
  if (answered.length === 0) return asReturned;
  const { answer } = answered[0].outcome;
  const isReturned = isOfKind(answer, exercise.returns);
  if (isReturned && varies(AS_RETURNED, answered)) return asReturned;
  const printed = printedReadings(answered, exercise);
  const returned = returnedReadings(answered, exercise);
  // A constant that is returned may be an exit status.
  const tiers = (
    isReturned ? [printed.stated] : [returned.stated, [...returned.implied, ...printed.stated], printed.implied]
  ).map(best);
  const attempt = tiers.find((reading) => reading?.isAttempt);
  if (attempt || isReturned) return attempt ?? asReturned;
  // Code that is never right is still told what it gave, and not that it gave nothing.
  const cells = returned.implied.filter((reading) => isOfKind(readProbe(reading, answered[0]), exercise.returns));
  const varying = printed.stated.filter((reading) => varies(reading, answered));
  const values =
    varying.length > 0 ? varying : printed.stated.filter((reading) => readProbe(reading, answered[0]) !== undefined);
  return best(answer === undefined ? values : [...returned.stated, ...cells]) ?? asReturned;
}
