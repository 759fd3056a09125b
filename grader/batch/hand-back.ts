// Joins a computed grading with what the download and the staff say, as the student's report and the staff's row.
import type { Assignment } from '../model/assignment/types.ts';
import type { Grading } from '../model/report.ts';
import { safeLine } from '../text/show-value.ts';
import { hasFault, ungraded } from './graders.ts';
import type { Person } from './intake/layouts/types.ts';
import type { Submission } from './intake/submission.ts';
import { describeOverride, type Override, withOverrides } from './overrides.ts';
import { exerciseRows, type Row, statusOf } from './rows.ts';
import type { Settings } from './setup.ts';

const remarkOn = (override: Override): string => `${describeOverride(override)} ${override.note}`.trim();

/** Refused work may be right, so it is ungraded and left to staff. */
export function refusedGrading(settings: Settings, refusal: string): Grading {
  const grading = ungraded(settings, refusal);
  const message = safeLine(`The submission was refused, so this is ungraded, not zero: ${refusal}.`);
  for (const result of grading.report.results) result.message = message;
  return grading;
}

/** An override's note is for staff, and stays out of the report. */
export function handBack(
  { id, name }: Person,
  { late, notes, doubts, refusal }: Submission,
  computed: Grading,
  overrides: Override[],
): { grading: Grading; row: Row } {
  const report = withOverrides(computed.report, overrides);
  const added = [...notes, ...overrides.map(describeOverride)].map(safeLine);
  const grading = { ...computed, report: { ...report, notes: [...added, ...report.notes] } };
  const isOverridden = overrides.length > 0 && report.score !== null;
  const faults = [...computed.hiddenFailures, ...report.results].filter(({ verdict }) => verdict === 'grader-error');
  const row: Row = {
    id,
    name,
    status: isOverridden ? 'overridden' : refusal ? 'refused' : statusOf(report.results),
    score: report.score,
    late,
    hasFault: !refusal && hasFault(computed),
    exercises: exerciseRows(grading),
    remarks: [...faults.slice(0, 1).map(({ message }) => message), ...notes, ...doubts, ...overrides.map(remarkOn)],
  };
  return { grading, row };
}

/** For somebody whom the worksheet lists, and who handed nothing in. */
export function absentRow(person: Person, { tasks }: Assignment, overrides: Override[]): Row {
  const nothing = tasks.map(({ exercise }) => ({ exercise: exercise.id, verdict: 'missing' as const, score: null }));
  const { score, results } = withOverrides({ score: null, results: nothing }, overrides);
  const status = score === null ? 'not-submitted' : 'overridden';
  return { ...person, status, score, hasFault: false, exercises: results, remarks: overrides.map(remarkOn) };
}
