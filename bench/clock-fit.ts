// The usual way to find a growth class, for comparison: time the plain code at growing sizes and fit a curve.
import { readFileSync } from 'node:fs';
import { parseModule } from '../grader/languages/javascript/meter/parse.ts';
import { randomStream } from '../grader/model/cases/random.ts';
import { GROWTH_CLASSES, type Growth, growthAt } from '../grader/model/exercise/growth.ts';
import { loadPlain } from './plain-code.ts';
import type { ExerciseSample } from './samples.ts';

const TRIES = 3;
const PATIENCE_MILLISECONDS = 400;

/** The class whose curve, at its best scale, is nearest on a logarithmic axis. */
function nearestClass(times: [size: number, time: number][]): Growth {
  const misfit = (growth: (typeof GROWTH_CLASSES)[number]): number => {
    const gaps = times.map(([size, time]) => Math.log(time / growthAt(growth, size)));
    const mean = gaps.reduce((a, b) => a + b) / gaps.length;
    return gaps.reduce((sum, gap) => sum + (gap - mean) ** 2, 0);
  };
  return GROWTH_CLASSES.slice(0, -1).reduce((best, growth) => (misfit(growth) < misfit(best) ? growth : best));
}

/** It gets the family that step counts found worst. Undefined if the function cannot be reached without the meter. */
export async function fitClockTimes(
  { path, exercise }: ExerciseSample,
  entry: string,
  family: string,
): Promise<Growth | undefined> {
  const { code } = await parseModule(path, readFileSync(path, 'utf8'));
  const plain = loadPlain(path, code, entry);
  if (!plain) return undefined;
  const attempt = (text: string): unknown => {
    try {
      return plain.run(text, PATIENCE_MILLISECONDS);
    } catch {
      return undefined;
    }
  };
  const times: [number, number][] = [];
  // A family that the search found cannot be made again from its name.
  const { families } = exercise.ladder;
  for (const size of exercise.ladder.sizes.slice(0, -1)) {
    const input = JSON.stringify((families[family] ?? families.random).make(size, randomStream('clock', size)));
    const tries = Array.from({ length: TRIES }, () =>
      attempt(
        `{ const input = ${input}, start = performance.now(); ${plain.callee}(...input); performance.now() - start }`,
      ),
    );
    if (tries.includes(undefined)) return size <= 32 ? 'exponential' : nearestClass(times.slice(-4));
    times.push([size, Math.min(...(tries as number[]))]);
  }
  return nearestClass(times.slice(-4));
}
