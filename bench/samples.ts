import { join } from 'node:path';
import { type Sample, samplesOf } from '../grader/authoring/samples.ts';
import { type Exercise, listExercises } from '../grader/index.ts';
import { PACKAGE_ROOT } from '../grader/installation.ts';
import { languageOf } from '../grader/languages/index.ts';

export interface ExerciseSample extends Sample {
  exercise: Exercise;
}

export const SAMPLES: ExerciseSample[] = listExercises().flatMap((exercise) =>
  samplesOf(join(PACKAGE_ROOT, 'exercises', exercise.problem ?? exercise.id), exercise.id).map((sample) => ({
    ...sample,
    exercise,
  })),
);

/** Those that can be run plain, and changed, within this process. */
export const isScript = ({ path }: Sample): boolean => languageOf(path)?.name === 'javascript';

export function samplePath(id: string, name: string): string {
  const sample = SAMPLES.find(({ exercise, path }) => exercise.id === id && path.endsWith(name));
  if (!sample) throw new Error(`${id} has no sample ${name}`);
  return sample.path;
}
