// What staff have decided. It is kept apart from the computed results, so that no regrade can touch it.

import { isDeepStrictEqual } from 'node:util';
import { UsageError } from '../../errors.ts';
import type { Deadline, OwnDates } from '../../late/deadline.ts';
import { type DateOrder, dateOrderOf, type Moment, readMoment, whyNoMoment } from '../../late/moment.ts';
import { maxScoreOf, type Outline } from '../rows.ts';
import { numberIn } from '../table.ts';
import { hasDecision, type Line, parseSheet } from './sheet.ts';
import { type Known, studentFinder } from './whose.ts';

export interface Override {
  /** Absent for the total. */
  exercise?: string;
  score?: number;
  /** Points to add. */
  adjust?: number;
  /** For the student. */
  comment?: string;
  /** What to grade. */
  entry?: { file: string; function?: string };
  /** For staff. */
  note: string;
}

/** All that the file says of one student. */
export interface Decisions {
  overrides: Override[];
  dates: OwnDates;
  lines: Line[];
}

export interface Overrides {
  byStudent: Map<string, Decisions>;
  warnings: string[];
}

/** What the overrides are read against. */
export interface Setting {
  assignment: Outline;
  people: Known[];
  deadline?: Deadline;
}

export const NO_DECISIONS: Decisions = { overrides: [], dates: {}, lines: [] };

const MINUS = /^'?[-−–] ?/;

export function signedNumberIn(text: string): number | undefined {
  const size = numberIn(text.replace(MINUS, '').replace(/^\+ /, ''));
  return size && MINUS.test(text) ? -size : size;
}

function pointsOn({ place, score, adjust }: Line, warnings: string[]): Pick<Override, 'score' | 'adjust'> {
  const [set, added] = [score, adjust].map(signedNumberIn);
  if (adjust !== '' && added === undefined)
    throw new UsageError(`${place}: adjust "${adjust}" is not a plain number. Write it like 5 or -2.5.`);
  if (score !== '' && (set === undefined || MINUS.test(score))) {
    const advice = set === undefined ? 'Write it like 87.5.' : 'To take points off, put it under "adjust".';
    throw new UsageError(`${place}: the score "${score}" is not a plain number. ${advice}`);
  }
  if (set === undefined || !score.startsWith('+')) return { score: set, adjust: added };
  warnings.push(
    `${place}: the score "${score}" has a plus sign, so it is added. Move it to the column "adjust": a spreadsheet drops the sign, and the score would then be ${set}.`,
  );
  return { adjust: set + (added ?? 0) };
}

function entryOn({ place, entry, exercise }: Line, { tasks }: Outline): Override['entry'] {
  if (entry === '') return undefined;
  const [, file, name] = /^([^:]*)(?::(.*))?$/s.exec(entry)?.map((part) => part?.trim()) ?? [];
  if (!file) throw new UsageError(`${place}: the entry "${entry}" names no file. Write it like work.py:solve.`);
  if (name && exercise === '' && tasks.length > 1)
    throw new UsageError(`${place}: the entry names a function, so say under "exercise" which exercise it answers.`);
  return { file: file.replaceAll('\\', '/'), function: name?.replace(/\(\)$/, '') || undefined };
}

function overrideOn(line: Line, assignment: Outline, warnings: string[]): Override {
  const exercises = assignment.tasks.map(({ exercise }) => exercise.id);
  const exercise = line.exercise.toLowerCase() || undefined;
  if (exercise && !exercises.includes(exercise) && hasDecision({ ...line, due: '', submitted: '' })) {
    throw new UsageError(
      `${line.place}: the assignment has no exercise "${line.exercise}". Give one of ${exercises.join(', ')}, or leave it empty to set the total.`,
    );
  }
  const [comment, entry] = [line.comment || undefined, entryOn(line, assignment)];
  return { exercise, ...pointsOn(line, warnings), comment, entry, note: line.note };
}

function datesOn(line: Line, order?: DateOrder, near?: Moment): OwnDates {
  const read = (column: keyof OwnDates): Moment => {
    const moment = readMoment(line[column], order, near);
    if (!moment) throw new UsageError(`${line.place}: ${column} ${whyNoMoment(line[column])}.`);
    return moment;
  };
  return {
    ...(line.due && { due: /^none$/i.test(line.due) ? 'none' : read('due') }),
    ...(line.submitted && { submitted: read('submitted') }),
  };
}

/** Adjustments and comments add up. Anything else can be said only once. */
function refuseRivals(earlier: Decisions, override: Override, dates: OwnDates, start: string): void {
  if (!isDeepStrictEqual({ ...earlier.dates, ...dates }, { ...dates, ...earlier.dates }))
    throw new UsageError(`${start} a second date. Keep one.`);
  for (const rival of earlier.overrides.filter(({ exercise }) => exercise === override.exercise)) {
    for (const field of ['score', 'entry'] as const) {
      const [first, second] = [rival[field], override[field]];
      if (first !== undefined && second !== undefined && !isDeepStrictEqual(first, second))
        throw new UsageError(`${start} a second ${field} for ${override.exercise ?? 'the total'}. Keep one.`);
    }
  }
}

export function parseOverrides(bytes: Buffer, path: string, { assignment, people, deadline }: Setting): Overrides {
  const ids = people.map(({ id }) => id);
  const { lines, warnings } = parseSheet(bytes, path, ids);
  const order = dateOrderOf(lines.flatMap(({ due, submitted }) => [due, submitted]));
  const find = studentFinder(people);
  const byStudent = new Map<string, Decisions>();
  for (const line of lines) {
    const { place } = line;
    const [override, dates] = [overrideOn(line, assignment, warnings), datesOn(line, order, deadline?.due)];
    const found = find(line.id);
    if (found.length !== 1) {
      const cause =
        found.length > 1 ? `"${line.id}" could be any of ${found.join(', ')}` : `no student has the id "${line.id}"`;
      if (hasDecision(line)) warnings.push(`${place}: ${cause}, so that line is not used.`);
      continue;
    }
    const earlier = byStudent.get(found[0]) ?? NO_DECISIONS;
    refuseRivals(earlier, override, dates, `${place} gives ${found[0]}`);
    // A row that a batch or the desk made has a name, and may wait to be filled in.
    if (!hasDecision(line) && line.name === '') warnings.push(`${place} has no score or date, so it changes nothing.`);
    const most =
      assignment.tasks.find(({ exercise }) => exercise.id === override.exercise)?.points ?? maxScoreOf(assignment);
    if ((override.score ?? 0) > most)
      warnings.push(`${place}: ${override.score} is more than the ${most} points there are. It is used.`);
    byStudent.set(found[0], {
      overrides: [...earlier.overrides, override],
      dates: { ...earlier.dates, ...dates },
      lines: [...earlier.lines, line],
    });
  }
  return { byStudent, warnings };
}
