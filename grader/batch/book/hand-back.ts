// Joins a computed grading with what the download and the staff say, as the student's report and the staff's row.

import { describePenalty, type Lateness, scoreAfter } from '../../late/deadline.ts';
import type { Grading } from '../../model/report.ts';
import { safeLine, safeText } from '../../text/show-value.ts';
import { hasFault } from '../graders.ts';
import type { StudentGrading } from '../out/types.ts';
import { adjusted, commentsIn, describeOverride, movesPoints, scoreSet, withOverrides } from '../overrides/points.ts';
import type { Override } from '../overrides/read.ts';
import { type Review, strayReason } from '../review.ts';
import { exerciseRows, type Outline, type Row, type Scale, scaleText, statusOf } from '../rows.ts';
import type { Absentee, Entrant } from './course.ts';

/** What bears on a student's score besides the grading. */
export interface Adjustments {
  overrides: Override[];
  reviews: Review[];
  lateness: Lateness;
  scale?: Scale;
}

export interface HandedBack {
  row: Row;
  /** Absent if nothing was handed in. */
  grading?: StudentGrading;
  /** What the grader gave, before any review, penalty or override. */
  computed?: Grading['report'];
}

interface Settled extends Pick<StudentGrading['report'], 'results' | 'score' | 'late'> {
  /** Why there is no score yet. */
  reasons: string[];
}

const AWAITS_REVIEW = 'Staff have yet to look at this work, so it is ungraded, not zero.';

function remarksOn(override: Override): string[] {
  const { comment, note } = override;
  const remark = [...describeOverride(override), comment && `Comment: "${comment}"`, note].filter(Boolean).join(' ');
  return remark === '' ? [] : [remark];
}

/** A total that staff set is final. A score for one exercise settles only that exercise. */
function settle({ report }: Grading, { overrides, reviews, lateness }: Adjustments): Settled {
  const isSet = (exercise?: string): boolean => scoreSet(overrides, exercise) !== undefined;
  const all: Review[] = lateness.review ? [...reviews, { reason: lateness.review }] : reviews;
  const open = isSet(undefined) ? [] : all.filter(({ exercise }) => !isSet(exercise));
  const results = report.results.map((result) =>
    reviews.some(({ exercise }) => exercise === result.exercise)
      ? { ...result, score: null, needsReview: true }
      : result,
  );
  const set = withOverrides({ ...report, results }, overrides);
  const before = open.length > 0 ? null : set.score;
  const penalty = lateness.penalty && { ...lateness.penalty, ...(isSet(undefined) && { percent: 0 }) };
  return {
    results: set.results,
    score: adjusted(before === null ? null : scoreAfter(before, penalty?.percent ?? 0), overrides),
    late: penalty && { ...penalty, scoreBefore: before },
    reasons: [...new Set(open.map(({ reason }) => reason))],
  };
}

/** An override's note and the reasons for a review are for staff, and stay out of the report. */
export function handBack(entrant: Entrant, computed: Grading, adjustments: Adjustments): Required<HandedBack> {
  const { id, name, stem, notes, doubts, refusal } = entrant;
  const { overrides, lateness, scale } = adjustments;
  const { results, score, late, reasons } = settle(computed, adjustments);
  const needsReview = reasons.length > 0 && !refusal;
  const penalties = late ? [describePenalty(late, late.scoreBefore)] : [];
  // These are in the order of the arithmetic.
  const added = [
    ...(needsReview ? [AWAITS_REVIEW] : []),
    ...notes,
    ...overrides.filter(({ exercise }) => exercise).flatMap(describeOverride),
    ...penalties,
    ...overrides.filter(({ exercise }) => !exercise).flatMap(describeOverride),
    ...(scale && score !== null ? [`That is ${scaleText(score, scale)}.`] : []),
  ];
  const allNotes = [...added.map(safeLine), ...computed.report.notes];
  const comments = commentsIn(overrides).map(safeText);
  const report = { ...computed.report, student: { id, name }, score, late, results, notes: allNotes };
  const grading = { ...computed, report: { ...report, ...(comments.length > 0 && { comments }) } };
  const isOverridden = overrides.some(movesPoints) && score !== null;
  const faults = [...computed.hiddenFailures, ...results].filter(({ verdict }) => verdict === 'grader-error');
  const loadErrors = results.filter(({ verdict, needsReview }) => verdict === 'load-error' && !needsReview);
  const messages = [...faults.slice(0, 1), ...loadErrors].map(({ message }) => message);
  const undecided = loadErrors.filter(
    ({ exercise }) => (scoreSet(overrides, exercise) ?? scoreSet(overrides)) === undefined,
  );
  const row: Row = {
    id,
    name,
    stem,
    status: isOverridden ? 'overridden' : refusal ? 'refused' : needsReview ? 'needs-review' : statusOf(results),
    score,
    late: lateness.late,
    penalty: late,
    hasFault: !refusal && hasFault(computed),
    exercises: exerciseRows(grading),
    reviews: needsReview ? reasons : undefined,
    loadErrors: [...new Set(undecided.map(({ message }) => message))],
    comments,
    remarks: [...new Set(messages), ...notes, ...doubts, ...overrides.flatMap(remarksOn), ...penalties],
  };
  return { grading, row, computed: computed.report };
}

/** For somebody whom the worksheet or the roster lists, and who handed nothing in. */
export function absentRow({ id, name, strays }: Absentee, { tasks }: Outline, overrides: Override[]): Row {
  const nothing = tasks.map(({ exercise }) => ({ exercise: exercise.id, verdict: 'missing' as const, score: null }));
  const set = withOverrides({ score: null as number | null, results: nothing }, overrides);
  const score = adjusted(set.score, overrides);
  const reviews = score === null && strays.length > 0 ? [strayReason(strays)] : undefined;
  const status = reviews ? 'needs-review' : score === null ? 'not-submitted' : 'overridden';
  const [comments, remarks] = [commentsIn(overrides).map(safeText), overrides.flatMap(remarksOn)];
  return { id, name, status, score, hasFault: false, exercises: set.results, reviews, comments, remarks };
}
