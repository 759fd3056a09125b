// An exercise as an assignment's entry sets it: its name, words, bounds, limits, examples and format.

import { UsageError } from '../../errors.ts';
import type { Entry } from '../../model/assignment/types.ts';
import { formatOf } from '../../model/exercise/format.ts';
import type { InputLimits, KnownExercise } from '../../model/exercise/types.ts';
import { withExamples } from './examples.ts';
import { onIntegers } from './integers.ts';
import { resized } from './resize.ts';

export function adapted(base: KnownExercise, entry: Entry): KnownExercise {
  const { minSize, maxSize, minValue, maxValue, alphabet, elements, examples } = entry;
  const weights = { ...base.weights, ...entry.weights };
  const limits: InputLimits = { minSize, maxSize, minValue, maxValue, alphabet };
  const hasLimits = Object.values(limits).some((limit) => limit !== undefined);
  const typed = elements === 'integers' ? onIntegers(base) : base;
  if (elements === 'characters' && !base.exercise.parameters.some(({ type }) => type === 'string'))
    throw new UsageError(`${base.exercise.id} takes no strings, so it has no "elements" to choose. Leave that out.`);
  const { space, technique } = typed.exercise;
  const growthParts = [weights.time, ...(space ? [weights.space] : []), ...(technique ? [weights.technique] : [])];
  const sized = hasLimits
    ? resized(
        typed,
        limits,
        growthParts.some((weight) => weight !== 0),
      )
    : typed;
  const known = examples ? withExamples(sized, examples) : sized;
  const { exercise, reference, folder } = known;
  const valued = exercise.examples.map((one) => (folder ? one : { ...one, value: reference?.optimum(...one.input) }));
  return { ...known, exercise: { ...exercise, examples: valued, format: formatOf(entry, exercise) } };
}
