// How often the grader says of the samples what their model-labelled declarations say.
import { departure } from '../grader/authoring/samples.ts';
import { grade, type Result } from '../grader/index.ts';
import { type ExerciseSample, SAMPLES } from './samples.ts';
import { eachAtOnce, printTable } from './timing.ts';

export async function benchAccuracy(): Promise<void> {
  const graded: { sample: ExerciseSample; result: Result }[] = [];
  await eachAtOnce(SAMPLES, 2, async (sample) => {
    const [result] = (await grade(sample.path, { exercise: sample.exercise.id })).results;
    graded.push({ sample, result });
  });
  type One = (typeof graded)[number];
  const tally = (what: string, applies: (one: One) => unknown, agrees: (one: One) => boolean): string[] => {
    const all = graded.filter(applies);
    return [what, `${all.filter(agrees).length} of ${all.length}`];
  };
  printTable('Accuracy on the samples', [
    ['what', 'agrees'],
    tally(
      'verdict',
      () => true,
      ({ sample, result }) => result.verdict === sample.declared.verdict,
    ),
    tally(
      'time class, from steps',
      ({ sample }) => sample.declared.time,
      ({ sample, result }) => result.time.growth === sample.declared.time,
    ),
    tally(
      'space class',
      ({ sample }) => sample.declared.space,
      ({ sample, result }) => result.space.growth === sample.declared.space,
    ),
    tally(
      'mistake named',
      ({ sample }) => sample.declared.mistake,
      ({ sample, result }) => result.diagnosis?.id === sample.declared.mistake,
    ),
    tally(
      'no mistake named',
      ({ sample }) => !sample.declared.mistake,
      ({ result }) => !result.diagnosis,
    ),
  ]);
  for (const { sample, result } of graded) {
    const problem = departure({ mistake: null, ...sample.declared }, result);
    if (problem) console.log(`${sample.path}: ${problem}`);
  }
}
