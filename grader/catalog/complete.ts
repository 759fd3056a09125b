// From an exercise as its author wrote it to the one form that the grader works with.

import { randomStream } from '../model/cases/random.ts';
import { isAllowed } from '../model/exercise/inputs.ts';
import { isNotatedInSeveralSizes, parseBound } from '../model/exercise/sizes.ts';
import type { Bound, Definition, Exercise, Family, Input, SizedFamily } from '../model/exercise/types.ts';
import { extentOf } from '../model/limits.ts';
import { BUILT_IN_TASKS } from './built-in.ts';

type Written = Definition<Input, number | boolean>;
type Families = Record<string, Family>;

/** Sizes that stand still do so at this rung: high enough that lower terms weigh little, and still cheap. */
const STILL_RUNG = 3;

/** One family on which all sizes grow, and one for each alone. */
function sizedFamilies(name: string, { at }: SizedFamily, names: string[], still: number): Families {
  const family = (grows?: string): Family => ({
    grows,
    make: (size, random) =>
      at(Object.fromEntries(names.map((one) => [one, (grows ?? one) === one ? size : still])), random),
  });
  const alone = names.length > 1 ? names : [];
  return Object.fromEntries([[name, family()], ...alone.map((one) => [`${name}, only ${one} grows`, family(one)])]);
}

/** Where each listed family holds some argument still: one that takes each argument from a family in which it grows. */
function crossedFamily(exercise: Exercise): Families {
  const { sizes, families } = exercise.ladder;
  const timed = Object.values(families).filter((family) => family.measures !== 'space' && !family.sizes);
  const random = randomStream('families');
  const grows = timed.map(({ make }) => {
    const [small, large] = [sizes[0], sizes[STILL_RUNG]].map((size) => make(size, random));
    return large.map((argument, at) => extentOf([[argument]]) >= 4 * extentOf([[small[at]]]));
  });
  const donors = exercise.parameters.map((_, at) => grows.findIndex((growing) => growing[at]));
  if (grows.some((growing) => donors.every((donor, at) => donor < 0 || growing[at]))) return {};
  const make: Family['make'] = (size, stream) => {
    const inputs = timed.map((family) => family.make(size, stream));
    return donors.map((donor, at) => inputs[Math.max(donor, 0)][at]);
  };
  return sizes.every((size) => isAllowed(exercise, make(size, random))) ? { 'all sizes grow': { make } } : {};
}

/** A copy of a built-in exercise whose examples have other answers is another problem, with other tables and mistakes. */
function withoutStaleParts(exercise: Exercise): Exercise {
  const base = BUILT_IN_TASKS.find((task) => task.exercise.recurrence === exercise.recurrence);
  const isSame = exercise.examples.every(
    ({ input, answer }) =>
      base && exercise.check(answer, base.reference?.optimum(...input) ?? 0, input).status === 'right',
  );
  if (!base || isSame) return exercise;
  const own = <K extends 'draw' | 'mistakes'>(key: K): Exercise[K] | undefined =>
    BUILT_IN_TASKS.some((task) => task.exercise[key] === exercise[key]) ? undefined : exercise[key];
  return { ...exercise, recurrence: undefined, draw: own('draw'), mistakes: own('mistakes') };
}

/** It has passed `shapeProblem`. */
export function complete(written: Written): Exercise {
  const names = Object.keys(written.sizes ?? { n: 0 });
  const boundOf = (bound: Bound | string): Bound =>
    typeof bound === 'string' ? (parseBound(bound, names) as Bound) : bound;
  const { ladder, returns, time, space } = written;
  const families = Object.entries(ladder.families).map(([name, family]) =>
    'at' in family
      ? sizedFamilies(name, family, names, ladder.sizes[STILL_RUNG] ?? ladder.sizes[0])
      : { [name]: family },
  );
  const exercise: Exercise = {
    ...written,
    time: boundOf(time),
    space: space === undefined ? undefined : boundOf(space),
    ladder: { ...ladder, families: Object.assign({}, ...families) },
  };
  // Cases store a boolean as 1 or 0, and C answers with those.
  if (returns === 'boolean')
    exercise.check = (answer, expected, input) =>
      written.check(answer === 0 || answer === 1 ? answer === 1 : answer, expected !== 0, input);
  try {
    if (isNotatedInSeveralSizes(exercise)) Object.assign(exercise.ladder.families, crossedFamily(exercise));
    return withoutStaleParts(exercise);
  } catch {
    // What the author's code throws is reported when the cases are made.
    return exercise;
  }
}
