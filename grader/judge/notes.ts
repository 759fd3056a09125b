// Writes what is worth telling a student besides the verdict.

import type { Task } from '../model/assignment/types.ts';
import { isWaived } from '../model/assignment/weights.ts';
import { countedTrials, type GradedCode, type RunEvidence } from '../model/evidence.ts';
import { describeInput } from '../model/exercise/describe-input.ts';
import { elementCount, hasEmptyArgument } from '../model/exercise/inputs.ts';
import { boundLabel } from '../model/exercise/statement.ts';
import { lineText, placeText } from '../model/places.ts';
import { isRight, isWrong, type Trial } from '../model/trial.ts';
import { plural, safeLine, showInput } from '../text/show-value.ts';
import { failureMessage, MAX_SHOWN_CALLS } from './counterexample.ts';
import { keepsSpaceBound } from './measurements.ts';

const MAX_SKIPPED_STATEMENTS = 2;
const MAX_FIELDS_TRIED = 12;

/** Says how the code was called, and which of its top-level statements were skipped. */
export function loadNotes({ notes, skipped }: GradedCode): string[] {
  const ofSkipped = skipped.slice(0, MAX_SKIPPED_STATEMENTS).map(({ location, what }) => {
    const place = location ? placeText(location) : 'the file';
    return safeLine(`While loading, ${place} ${what.slice(0, 200)}. Grading went on without that statement.`);
  });
  return [...notes, ...ofSkipped];
}

/** Names the field of a returned object or array that holds the right answer on every example. */
function wrappedAnswerNote({ exercise }: Task, examples: Trial[]): string | undefined {
  const fieldsOf = ({ answer }: Trial): Record<string, unknown> => (typeof answer === 'object' ? { ...answer } : {});
  if (examples.length < 2 || examples.some(isRight)) return undefined;
  const field = Object.keys(fieldsOf(examples[0]))
    .slice(0, MAX_FIELDS_TRIED)
    .find((name) =>
      examples.every(
        (trial) =>
          exercise.check(fieldsOf(trial)[name], trial.expected, trial.input, trial.solution).status === 'right',
      ),
    );
  return field && `The answer is inside what you return, under ${safeLine(JSON.stringify(field))}. Return that alone.`;
}

/** Empty input often fails for a reason of its own, so a failure on the other kind of input than `shown` is noted. */
function otherFailureNote(task: Task, evidence: RunEvidence, shown: Trial): string | undefined {
  const { code, beforeEmptying = [] } = evidence;
  const failures = countedTrials(evidence).filter(isWrong).concat(beforeEmptying);
  const bySize = failures.sort((a, b) => elementCount(a.input) - elementCount(b.input));
  if (hasEmptyArgument(shown.input)) {
    const other = bySize.find(({ input }) => !hasEmptyArgument(input));
    return other && `It is not only empty input that fails: so does ${showInput(other.input)}.`;
  }
  const throwsToo = shown.status === 'threw';
  const trial = bySize.find(({ input, status }) => hasEmptyArgument(input) && (status === 'threw') !== throwsToo);
  return trial && `Empty input fails in another way. ${failureMessage(task, code, { trial, earlier: [] })}`;
}

function unreadBoundNote(task: Task, evidence: RunEvidence): string | undefined {
  const { exercise } = task;
  if (!exercise.space || isWaived(task, 'space') || !evidence.space.isUnread) return undefined;
  const bound = boundLabel(exercise, exercise.space);
  return keepsSpaceBound(exercise, evidence)
    ? `Your memory could not be read at enough sizes to check ${bound}, so the points for space are given unchecked.`
    : undefined;
}

export function findingNotes(task: Task, evidence: RunEvidence): string[] {
  const { groups, waived, reproduction, uncounted, explanation } = evidence;
  const earlierCalls = reproduction?.earlier.length ?? 0;
  const alone = earlierCalls === 0 ? reproduction?.trial : undefined;
  const overflowAt = explanation.diagnosis ? undefined : alone?.overflowAt;
  const notes = [
    wrappedAnswerNote(task, groups[0].trials),
    alone && otherFailureNote(task, evidence, alone),
    earlierCalls > MAX_SHOWN_CALLS &&
      `To see the failure, first make the ${plural(earlierCalls, 'call')} in earlierCalls of the JSON report.`,
    overflowAt && `On that input an integer overflows at ${lineText(overflowAt)}.`,
    uncounted &&
      `The work inside ${safeLine(uncounted)} was not counted, so the steps may grow faster than they seem to.`,
    unreadBoundNote(task, evidence),
    ...waived.map(({ group, trials }) => {
      const input = trials.find((trial) => !isRight(trial))?.input;
      return input && `The group ${group} is worth no points, and fails on ${describeInput(task.exercise, input)}.`;
    }),
    groups.some(({ isSampled }) => isSampled) &&
      'Every call spends a great many steps on set-up, so the largest groups were sampled evenly.',
  ];
  return notes.flatMap((note) => note || []);
}
