// Whether work was late, and what that costs. It is applied to stored results, so a new date grades nothing again.
import { UsageError } from '../errors.ts';
import type { Assignment } from '../model/assignment/types.ts';
import { plural } from '../text/show-value.ts';
import { DAY, type Moment, readMoment, whyNoMoment } from './moment.ts';
import { clockIn, zoneText } from './zone.ts';

export interface Deadline {
  due: Moment;
  percentPerDay: number;
  most: number;
}

/** What is known of when one student's work came. */
export interface Arrival {
  time?: Moment;
  /** The LMS's own mark. */
  late?: boolean;
  /** Why there is no time, where this kind of download should have given one. */
  whyNoTime?: string;
  /** The LMS has given the student a date of their own. */
  hasExtension?: boolean;
}

/** What the overrides say of one student's dates. */
export interface OwnDates {
  /** `none` excuses any lateness. */
  due?: Moment | 'none';
  submitted?: Moment;
}

export interface Lateness {
  /** Absent where nothing says. */
  late?: boolean;
  /** Present for work that is known to be late by so many started days. */
  penalty?: { due: string; submitted: string; days: number; percent: number };
  /** Why the penalty cannot be worked out. */
  review?: string;
}

export function readDeadline({ path, file: { due, latePenalty } }: Assignment): Deadline | undefined {
  if (due === undefined) {
    if (latePenalty) throw new UsageError(`${path} has a latePenalty but no due. Add one, like "2026-01-15 23:59".`);
    return undefined;
  }
  const moment = readMoment(due);
  if (!moment) throw new UsageError(`${path}: due ${whyNoMoment(due)}.`);
  return { due: moment, percentPerDay: latePenalty?.percentPerDay ?? 0, most: latePenalty?.most ?? 100 };
}

const costsPoints = (deadline?: Deadline): boolean =>
  deadline !== undefined && deadline.percentPerDay > 0 && deadline.most > 0;

function momentText({ clock, span, zone }: Moment): string {
  const text = new Date(clock).toISOString().slice(0, span === DAY ? 10 : 16);
  return text.replace('T', ' ') + (zone === undefined ? '' : ` ${zoneText(zone)}`);
}

/** The rule as students are told it. */
export function describeDeadline(deadline: Deadline): string {
  const { due, percentPerDay, most } = deadline;
  const limit = most < 100 ? `, and at most ${most}%` : '';
  const penalty = ` Late work loses ${percentPerDay}% of its score for each day that has started${limit}.`;
  return `Due ${momentText(due)}.${costsPoints(deadline) ? penalty : ''}`;
}

/** Days are counted on the due date's own clocks, so one on which they change is still one day. */
function startedDays(time: Moment, due: Moment): number {
  const overdue = clockIn(due.zone, time) - (due.clock + due.span);
  return overdue < 0 ? 0 : 1 + Math.floor(overdue / DAY);
}

export function latenessOf(arrival: Arrival, deadline: Deadline | undefined, own: OwnDates = {}): Lateness {
  if (own.due === 'none') return { late: false };
  const [due, time] = [own.due ?? deadline?.due, own.submitted ?? arrival.time];
  if (!due) return { late: arrival.late };
  if (!time) {
    const cause = arrival.late ? 'It is marked late, but the download does not say when it came' : arrival.whyNoTime;
    const review = cause && `${cause}. Give the time under "submitted" in the overrides, or "none" under "due".`;
    return { late: arrival.late, review: costsPoints(deadline) ? review : undefined };
  }
  const inCourseZone = (moment: Moment): Moment => ({ ...moment, zone: moment.zone ?? deadline?.due.zone });
  const days = startedDays(inCourseZone(time), inCourseZone(due));
  if (days === 0) return { late: false };
  if (arrival.hasExtension && !own.due && costsPoints(deadline))
    return {
      late: true,
      review: 'It came late, but Moodle shows an extension. Give its date under "due" in the overrides.',
    };
  const percent = Math.min(deadline?.most ?? 0, Number((days * (deadline?.percentPerDay ?? 0)).toFixed(6)));
  return { late: true, penalty: { due: momentText(due), submitted: momentText(time), days, percent } };
}

export function scoreAfter(score: number, percent: number): number {
  // The small addition keeps an exact half from falling below itself.
  return percent === 0 ? score : Math.min(score, Math.round(score * (100 - percent) + 1e-9) / 100);
}

export function describePenalty(penalty: NonNullable<Lateness['penalty']>, before: number | null): string {
  const { due, submitted, days, percent } = penalty;
  const cost =
    before === null || percent === 0 ? '' : ` ${percent}% is taken off: ${before} → ${scoreAfter(before, percent)}.`;
  return `Handed in ${submitted} and due ${due}, so ${plural(days, 'day')} late.${cost}`;
}

/** About what the class's times leave open. */
export function deadlineWarnings(deadline: Deadline | undefined, arrivals: Arrival[]): string[] {
  if (!deadline) return [];
  const { zone } = deadline.due;
  const times = arrivals.flatMap(({ time }) => time ?? []);
  const untimed = arrivals.filter(({ time, late, whyNoTime }) => !time && late === undefined && !whyNoTime).length;
  const warnings: string[] = [];
  if (untimed > 0 && costsPoints(deadline)) {
    warnings.push(
      `Nothing says when the work of ${plural(untimed, 'student')} came, so no late penalty is taken there. Moodle's times are in its --worksheet, and any others can go under "submitted" in the overrides.`,
    );
  }
  if (zone === undefined && times.some((time) => time.zone === 0))
    warnings.push("The download's times are in UTC, so due is read in UTC too. If you meant local time, add its zone.");
  if (zone !== undefined && times.some((time) => time.zone === undefined))
    warnings.push(`The download's times name no zone, so they are read in that of due, ${zoneText(zone)}.`);
  return warnings;
}
