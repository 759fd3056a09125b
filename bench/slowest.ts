// The longest waits: each language's slowest samples beside its textbook one.

import { basename, dirname } from 'node:path';
import { LANGUAGES, languageOf } from '../grader/languages/index.ts';
import { type ExerciseSample, SAMPLES } from './samples.ts';
import { GRADE, inTurns, milliseconds, printTable, ratioRow, runNode } from './timing.ts';

const FINALISTS = 2;
const ROUNDS = 3;
const MAX_RATIO = 8;

const grading =
  ({ path, exercise }: ExerciseSample) =>
  () =>
    runNode([GRADE, path, '--exercise', exercise.id], dirname(path), [0, 1]);

export async function benchSlowest(): Promise<void> {
  const rows = [['work', 'time', 'beside', 'ratio', 'target', '']];
  for (const language of LANGUAGES) {
    const own = SAMPLES.filter(({ path }) => languageOf(path) === language);
    const textbooks = own.filter(({ path }) => /^textbook\./i.test(basename(path)));
    const textbook = textbooks.find(({ exercise }) => exercise.id === 'lcs-length') ?? textbooks[0];
    const times = new Map<ExerciseSample, number>();
    for (const sample of own) times.set(sample, await milliseconds(grading(sample)));
    const slowest = [...times]
      .sort((a, b) => b[1] - a[1])
      .slice(0, FINALISTS)
      .map(([sample]) => sample);
    const [base, ...others] = await inTurns([textbook, ...slowest].map(grading), ROUNDS);
    const nameOf = ({ exercise, path }: ExerciseSample): string => `${exercise.id}/${basename(path)}`;
    rows.push(...slowest.map((sample, i) => ratioRow(nameOf(sample), others[i], nameOf(textbook), base, MAX_RATIO)));
    const over = [...times.values()].filter((time) => time > MAX_RATIO * base).length;
    console.log(
      `${language.titles[0]}: ${over} of ${own.length} samples take more than ${MAX_RATIO} times the textbook one`,
    );
  }
  printTable('The slowest samples: medians, measured in turns', rows);
}
