// What is worth telling a student besides the verdict.

import type { Program } from '../../languages/language.ts';
import { describeInput } from '../../model/exercise/describe-input.ts';
import { elementCount, hasEmptyArgument } from '../../model/exercise/inputs.ts';
import { lineText, placeText } from '../../model/places.ts';
import type { Diagnosis } from '../../model/report.ts';
import { safeLine, showInput } from '../../text/show-value.ts';
import type { Findings } from '../findings.ts';
import type { Subject, Trial } from '../subject.ts';
import { failureMessage } from './counterexample.ts';

const MAX_LOAD_NOTES = 2;

export function loadNotes({ skipped }: Program): string[] {
  return skipped.slice(0, MAX_LOAD_NOTES).map(({ location, what }) => {
    const place = location ? placeText(location) : 'the file';
    return safeLine(`While loading, ${place} ${what.slice(0, 200)}. Grading went on without that statement.`);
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

/** `beforeEmptying` is the smallest failure without an empty argument, if the one shown has one. */
export function findingNotes(
  subject: Subject,
  { groups, waived, reproduction, wrong }: Findings,
  diagnosis: Diagnosis | undefined,
  beforeEmptying?: Trial,
): string[] {
  const notes: string[] = [];
  const field = fieldWithAnswer(subject, groups[0].trials);
  if (field)
    notes.push(`The answer is inside what you return, under ${safeLine(JSON.stringify(field))}. Return that alone.`);
  const shown = reproduction?.earlier.length === 0 ? reproduction.trial : undefined;
  const [other] = [...wrong, ...(beforeEmptying ? [beforeEmptying] : [])]
    .filter(
      ({ input, stopped }) =>
        shown &&
        hasEmptyArgument(input) !== hasEmptyArgument(shown.input) &&
        (hasEmptyArgument(shown.input) || stopped !== shown.stopped),
    )
    .sort((a, b) => elementCount(a.input) - elementCount(b.input));
  if (other && hasEmptyArgument(other.input))
    notes.push(`Empty input fails in another way. ${failureMessage(subject, { trial: other, earlier: [] })}`);
  else if (other) notes.push(`It is not only empty input that fails: so does ${showInput(other.input)}.`);
  const overflow = subject.program.locate(shown?.outcome.overflow);
  if (overflow && !diagnosis) notes.push(`On that input an integer overflows at ${lineText(overflow)}.`);
  if (subject.uncounted) {
    const work = `The work inside ${safeLine(subject.uncounted)} was not counted`;
    notes.push(`${work}, so the steps may grow faster than they seem to.`);
  }
  for (const { group, trials } of waived) {
    const failure = trials.find(({ right }) => !right);
    if (failure)
      notes.push(
        `The group ${group} is worth no points, and fails on ${describeInput(subject.exercise, failure.input)}.`,
      );
  }
  if (groups.some(({ isSampled }) => isSampled)) {
    notes.push('Every call spends a great many steps on set-up, so the largest groups were sampled evenly.');
  }
  return notes;
}
