// What is worth telling a student besides the verdict.

import { describeLoadProblem } from '../../find/opened-file.ts';
import type { LoadedSource } from '../../languages/javascript/load-past-demos.ts';
import { elementCount, hasEmptyArgument } from '../../model/exercise/inputs.ts';
import { safeLine, showInput } from '../../text/show-value.ts';
import type { Findings } from '../findings.ts';
import type { Subject, Trial } from '../subject.ts';

const MOST_LOAD_NOTES = 2;

export function loadNotes({ problems, source }: LoadedSource): string[] {
  return problems.slice(0, MOST_LOAD_NOTES).map((problem) => {
    const place = source.locate(problem.statementSite) ?? source.locate(problem.site);
    const what = source.unmeter(describeLoadProblem(problem)).slice(0, 200);
    return safeLine(
      `While loading, ${place ? `${place.file}:${place.line}` : 'the file'} ${what}. Grading went on without that statement.`,
    );
  });
}

/** The field of a returned object or array that holds the right answer on every example. */
function fieldWithAnswer({ exercise }: Subject, examples: Trial[]): string | undefined {
  const fieldsOf = ({ answer }: Trial): Record<string, unknown> => (typeof answer === 'object' ? { ...answer } : {});
  if (examples.length < 2 || examples.some(({ right }) => right)) return undefined;
  return Object.keys(fieldsOf(examples[0]))
    .slice(0, 12)
    .find((name) =>
      examples.every((trial) => exercise.check(fieldsOf(trial)[name], trial.expected, trial.input).status === 'right'),
    );
}

export function findingNotes(subject: Subject, { groups, reproduction, wrong }: Findings): string[] {
  const notes: string[] = [];
  const field = fieldWithAnswer(subject, groups[0].trials);
  if (field)
    notes.push(`The answer is inside what you return, under ${safeLine(JSON.stringify(field))}. Return that alone.`);
  const [filled] = wrong
    .filter(({ input }) => !hasEmptyArgument(input))
    .sort((a, b) => elementCount(a.input) - elementCount(b.input));
  if (filled && reproduction?.earlier.length === 0 && hasEmptyArgument(reproduction.trial.input)) {
    notes.push(`It is not only empty input that fails: so does ${showInput(filled.input)}.`);
  }
  if (groups.some(({ isSampled }) => isSampled)) {
    notes.push('Every call spends millions of steps on set-up, so the largest groups were sampled evenly.');
  }
  return notes;
}
