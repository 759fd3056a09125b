// The words that every platform shows, cut to the room that it gives.

import type { Report, Result } from '../../model/report.ts';
import { safeLine } from '../../text/show-value.ts';
import { resultDetails, scoreText, verdictText } from '../text.ts';

/** Characters for one result's details, tried in turn. With no room, a format gives the total alone. */
const ROOMS = [16_000, 4000, 1000, 250, 60];
const MAX_LINE_LENGTH = 2600;
const MAX_NAME_LENGTH = 120;

export const UNGRADED = 'This submission is ungraded, not zero: the grader failed. Tell your instructor.';

const AWAITS_REVIEW =
  'This submission is ungraded, not zero: it needs review. Follow the advice below, or tell your instructor.';

export const whyUngraded = ({ results }: Report): string =>
  results.every(({ score, needsReview }) => score !== null || needsReview) ? AWAITS_REVIEW : UNGRADED;

export function clip(text: string, room: number): string {
  return text.length <= room ? text : `${text.slice(0, room).replace(/[\ud800-\udbff]$/, '')}… (cut)`;
}

/** The fullest rendering that fits, because a platform throws away one that is too large. */
export function fitted(maxBytes: number, render: (room: number) => string): string {
  for (const room of ROOMS) {
    const text = render(room);
    if (Buffer.byteLength(text) <= maxBytes) return text;
  }
  return render(0);
}

export const isAccepted = ({ verdict }: Result): boolean => verdict === 'accepted';

/** A different name for each result. It holds nothing of the student's, since some platforms read markup in names. */
export function resultNames(results: Result[]): string[] {
  const counts = new Map<string, number>();
  for (const { exercise } of results) counts.set(exercise, (counts.get(exercise) ?? 0) + 1);
  return results.map(({ exercise }, i) => (counts.get(exercise) === 1 ? exercise : `${exercise} (${i + 1})`));
}

export const shortLine = (text: string): string => clip(safeLine(text), MAX_NAME_LENGTH);

export const outcomeText = (result: Result): string => `${verdictText(result)}, ${scoreText(result)}`;

/** Plain text: the verdict, the score, and all that the terminal would show under them. */
export function feedbackText(result: Result, room: number): string {
  const { entry, file } = result;
  const place = file ? ` (${entry ? `${shortLine(entry)} in ` : ''}${shortLine(file)})` : '';
  const details = resultDetails(result).map((line) => clip(line, MAX_LINE_LENGTH));
  return `${outcomeText(result)}${place}\n${clip(details.join('\n'), room)}`;
}

/** What is said once for the whole submission. None of it comes from the student. */
export function overviewLines(report: Report): string[] {
  const { score, notes, caseSet } = report;
  return [
    score === null ? whyUngraded(report) : `Total ${scoreText(report)}`,
    ...notes.map(safeLine),
    ...(caseSet.hash ? [`${caseSet.hidden ? 'Hidden cases' : 'Cases'} ${caseSet.hash.slice(0, 12)}`] : []),
  ];
}
