import type { TimeResult } from '../model/report.ts';
import type { LadderGrowth } from './climb.ts';
import type { Tester } from './tester.ts';

const SAMPLES = 1500;
const MAX_STEPS = 100_000;
/** Slow code is profiled further up, where its worst line stands out. */
const MAX_STEPS_WHEN_SLOW = 8_000_000;
const MAX_LINES = 200;

/** The stride between samples is prime, so that it does not fall into step with a loop. */
function primeFrom(min: number): number {
  const isPrime = (n: number): boolean =>
    !Array.from({ length: Math.floor(Math.sqrt(n)) - 1 }, (_, i) => i + 2).some((d) => n % d === 0);
  let n = Math.max(min, 1);
  while (!isPrime(n)) n++;
  return n;
}

/** Says on which lines the steps are spent, on one input of the worst family. */
export async function profileLines(tester: Tester, { ladder, status }: LadderGrowth): Promise<TimeResult['lines']> {
  const maxSteps = tester.affordable(status === 'broken' ? MAX_STEPS_WHEN_SLOW : MAX_STEPS) + 2 * tester.setUpSteps;
  const trial = ladder?.largestWithin(maxSteps);
  if (!trial || !tester.supports('profile')) return [];
  const [outcome] = await tester.call([trial.input], 'full', {
    sampleEvery: primeFrom(Math.ceil(trial.steps / SAMPLES)),
  });
  const profile = outcome?.profile ?? [];
  const total = profile.reduce((sum, [, steps]) => sum + steps, 0);
  return profile
    .toSorted((a, b) => b[1] - a[1] || a[0] - b[0])
    .flatMap(([site, steps]) => {
      const location = tester.program.locate(site);
      return location && steps > 0 ? { ...location, steps, share: Math.round((1000 * steps) / total) / 1000 } : [];
    })
    .slice(0, MAX_LINES);
}
