import type { TimeResult } from '../../model/report.ts';
import type { Subject } from '../subject.ts';
import type { TimeFinding } from './time.ts';

const SAMPLES = 1500;
const MAX_STEPS = 100_000;
/** Slow code is profiled further up, where its worst line stands out. */
const MAX_STEPS_WHEN_SLOW = 8_000_000;
const MAX_LINES = 200;

/** A prime stride does not fall into step with a loop. */
function primeFrom(least: number): number {
  const isPrime = (n: number): boolean =>
    !Array.from({ length: Math.floor(Math.sqrt(n)) - 1 }, (_, i) => i + 2).some((d) => n % d === 0);
  let n = Math.max(least, 1);
  while (!isPrime(n)) n++;
  return n;
}

/** Where the steps go on one input of the worst family. */
export async function profileLines(subject: Subject, { ladder, isTooSlow }: TimeFinding): Promise<TimeResult['lines']> {
  const most = subject.affordable(isTooSlow ? MAX_STEPS_WHEN_SLOW : MAX_STEPS) + 2 * subject.setUpSteps;
  const point = ladder?.points(ladder.allSizes).findLast(({ cost }) => cost <= most);
  const input = point && ladder?.trials.get(point.size)?.input;
  if (!point || !input) return [];
  const [outcome] = await subject.call([input], 'full', { sampleEvery: primeFrom(Math.ceil(point.cost / SAMPLES)) });
  const profile = outcome?.profile ?? [];
  const total = profile.reduce((sum, [, steps]) => sum + steps, 0);
  return profile
    .toSorted((a, b) => b[1] - a[1] || a[0] - b[0])
    .flatMap(([site, steps]) => {
      const location = subject.program.locate(site);
      return location && steps > 0 ? { ...location, steps, share: Math.round((1000 * steps) / total) / 1000 } : [];
    })
    .slice(0, MAX_LINES);
}
