// Reads the time bound off the model's steps, where the instructor has given none.

import { UsageError } from '../../errors.ts';
import { randomStream } from '../../model/cases/random.ts';
import { exceeds, type Growth, MIN_RUNGS } from '../../model/exercise/growth.ts';
import { spellBySize } from '../../model/exercise/sizes.ts';
import type { Exercise } from '../../model/exercise/types.ts';
import { bestFit, type Point, STEPS } from '../../model/growth-classifier.ts';
import { LOOSEST_BOUND, possibleSizes } from './exercise.ts';
import { LADDER_STYLES, rungsFor } from './generators.ts';
import type { Model } from './model.ts';
import type { Parameter } from './types.ts';
import { makeInput, type Style } from './values.ts';

const TOP_SIZE = 512;
const STILL_SIZE = 24;
/** Once a rung takes this many steps, the next is run only if there are still too few. */
const ENOUGH_STEPS = 1_000_000;

/** The worst growth on any family, as `"time"` would state it. `exercise` has no bound yet. */
export function readBound(model: Model, exercise: Exercise, parameters: Parameter[]): string {
  const sizes = possibleSizes(parameters).filter((one) => rungsFor([one], TOP_SIZE).length >= MIN_RUNGS);
  if (sizes.length === 0 || rungsFor(sizes, TOP_SIZE).length < MIN_RUNGS) return LOOSEST_BOUND;
  const growthOn = (growing: Parameter[], style: Style): Growth => {
    const points: Point[] = [];
    for (const size of rungsFor(growing, TOP_SIZE)) {
      if (points.length >= MIN_RUNGS && points[points.length - 1].cost > ENOUGH_STEPS) break;
      const named = possibleSizes(parameters).map((one) => [one.name, growing.includes(one) ? size : STILL_SIZE]);
      const input = makeInput(parameters, Object.fromEntries(named), style, randomStream('bound', size));
      points.push({ size, cost: model.runs([input], exercise)[0].steps });
    }
    return bestFit(points, STEPS);
  };
  const worst = (growing: Parameter[]): Growth =>
    Object.values(LADDER_STYLES)
      .map((style) => growthOn(growing, style))
      .reduce((a, b) => (a === 'unknown' || exceeds(b, a) ? b : a));
  const together = worst(sizes);
  const bySize = Object.fromEntries(sizes.map((one) => [one.name, sizes.length > 1 ? worst([one]) : together]));
  const bound = /^Θ\(([^Θ]*)\)$/.exec(spellBySize(together, bySize))?.[1];
  if (bound) return bound;
  const example = sizes.map(({ name }) => name).join(' * ');
  throw new UsageError(`no bound can be read off the steps of ${model.name}. Give one, such as "time": "${example}".`);
}
