// Finds wrong programs that an exercise's public cases pass, among the mutants of its right samples.

import { basename, join, relative } from 'node:path';
import { readText } from '../files/json.ts';
import { withScratchFolder, writeFiles } from '../files/scratch.ts';
import type { Job } from '../grade.ts';
import { languageOf } from '../languages/index.ts';
import { inTurnsByKind, type Mutant, tokenMutants } from '../languages/mutants.ts';
import { generateCaseSet } from '../model/cases/generate.ts';
import { randomStream } from '../model/cases/random.ts';
import type { KnownExercise } from '../model/exercise/types.ts';
import type { Result } from '../model/report.ts';
import { plural } from '../text/show-value.ts';
import type { Checked } from './check.ts';

export type GradeFile = (path: string, more?: Partial<Job>) => Promise<Result>;

const SECOND_OPINIONS = ['mutants 1', 'mutants 2'];

async function mutantsOf(path: string): Promise<(Mutant & { path: string })[]> {
  const source = readText(path, 'the sample');
  const mutants = (await languageOf(path)?.mutants?.(path, source)) ?? tokenMutants(source);
  return mutants.map((mutant) => ({ ...mutant, path }));
}

/** A handout has no reference, and so no search for a wrong answer: there the cases must do alone. */
export async function* checkMutants(
  known: KnownExercise,
  rightSamples: string[],
  count: number,
  grade: GradeFile,
): AsyncGenerator<Checked> {
  const { exercise, folder = '.' } = known;
  const all = (await Promise.all(rightSamples.map(mutantsOf))).flat();
  const otherSets = SECOND_OPINIONS.map((seed) => generateCaseSet([known], seed, false));
  const tally = { caught: 0, missed: 0, unproven: 0 };
  for (const { path, line, change, code } of inTurnsByKind(all, randomStream('mutants', exercise.id)).slice(0, count)) {
    const results = await withScratchFolder(async (scratch) => {
      const file = join(scratch, basename(path));
      writeFiles(scratch, [{ path: basename(path), bytes: Buffer.from(code) }]);
      const found = [await grade(file, { search: false })];
      for (const set of otherSets)
        if (found.at(-1)?.verdict === 'accepted')
          found.push(await grade(file, { caseSets: { graded: set, shown: set } }));
      return found;
    });
    const { verdict, message } = results[results.length - 1];
    if (verdict === 'load-error' || verdict === 'grader-error') continue;
    const fate = verdict === 'accepted' ? 'unproven' : results.length === 1 ? 'caught' : 'missed';
    tally[fate]++;
    const subject = `${exercise.id}: the cases pass ${relative(folder, path)} with line ${line} changed to \`${change.slice(0, 80)}\``;
    if (fate === 'missed') yield { subject, warning: message };
  }
  const { caught, missed, unproven } = tally;
  const others = unproven > 0 ? `, and no input showed ${plural(unproven, 'other')} to be wrong` : '';
  yield { subject: `${exercise.id}: the cases catch ${caught} of ${plural(caught + missed, 'wrong mutant')}${others}` };
}
