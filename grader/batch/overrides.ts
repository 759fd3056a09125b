// Scores and dates that staff set by hand. They are kept apart from the computed ones, so that no regrade can touch them.

import { UsageError } from '../errors.ts';
import { codePageWarning } from '../files/code-page.ts';
import type { Assignment } from '../model/assignment/types.ts';
import type { Report } from '../model/report.ts';
import { didYouMean } from '../text/suggest.ts';
import type { OwnDates } from './late/deadline.ts';
import { type DateOrder, dateOrderOf, type Moment, readMoment, whyNoMoment } from './late/moment.ts';
import { idKey, indexBy } from './people.ts';
import { maxScoreOf, totalOf } from './rows.ts';
import { numberIn, readTable, tidy } from './table.ts';

export interface Override {
  /** Absent for the total. */
  exercise?: string;
  score: number;
  note: string;
}

export interface Overrides {
  byStudent: Map<string, Override[]>;
  dates: Map<string, OwnDates>;
  warnings: string[];
}

const COLUMNS = ['id', 'score', 'exercise', 'note', 'due', 'submitted'] as const;
const OTHER_SPELLINGS = new Map(
  Object.entries({ 'student id': 'id', 'due date': 'due', deadline: 'due', notes: 'note' }),
);

type Line = Record<(typeof COLUMNS)[number] | 'place', string>;

const columnFor = (heading: string): string => OTHER_SPELLINGS.get(heading.replace(/[_-]/g, ' ')) ?? heading;

function isHeader(headings: string[]): boolean {
  const columns = headings.map(columnFor);
  return columns.includes('id') && ['score', 'due', 'submitted'].some((name) => columns.includes(name));
}

function readLines(path: string, ids: string[]): { lines: Line[]; codePage?: string } {
  const table = readTable(path, 'the overrides', {
    isHeader,
    wanted: 'the columns id and score, or id and due',
    names: ids,
  });
  const headings = table.headings.map(columnFor);
  // A misspelt "exercise" would make one exercise's score the total.
  for (const heading of headings.filter((one) => !COLUMNS.some((column) => column === one))) {
    const hint = heading.length > 2 && didYouMean(heading, ['exercise', 'submitted']);
    if (hint) throw new UsageError(`${path} has a column "${heading}".${hint}`);
  }
  const twice = COLUMNS.find((column) => headings.indexOf(column) !== headings.lastIndexOf(column));
  if (twice) throw new UsageError(`${path} has two columns "${twice}". Keep one.`);
  const rows = table.rows.filter(({ cells }) => !cells[0].trimStart().startsWith('#') || ids.includes(cells[0]));
  const lines = rows.map(({ line, cells }) => {
    const place = `${path}, line ${line}`;
    if (cells.slice(headings.length).some((cell) => cell.trim() !== ''))
      throw new UsageError(`${place} has more cells than the header. Put quotes around a cell that holds a comma.`);
    return {
      place,
      ...Object.fromEntries(COLUMNS.map((name) => [name, tidy(cells[headings.indexOf(name)] ?? '')])),
    } as Line;
  });
  return { lines, codePage: table.codePage };
}

function overrideOn({ place, note, ...line }: Line, { tasks }: Assignment): Override | undefined {
  if (line.score === '') return undefined;
  const score = numberIn(line.score);
  if (score === undefined)
    throw new UsageError(`${place}: the score "${line.score}" is not a plain number. Write it like 87.5.`);
  const exercises = tasks.map(({ exercise }) => exercise.id);
  const exercise = line.exercise.toLowerCase() || undefined;
  if (exercise && !exercises.includes(exercise)) {
    throw new UsageError(
      `${place}: the assignment has no exercise "${line.exercise}". Give one of ${exercises.join(', ')}, or leave it empty to set the total.`,
    );
  }
  return { exercise, score, note };
}

function datesOn(line: Line, order?: DateOrder): OwnDates {
  const read = (column: keyof OwnDates): Moment => {
    const moment = readMoment(line[column], order);
    if (!moment) throw new UsageError(`${line.place}: ${column} ${whyNoMoment(line[column])}.`);
    return moment;
  };
  return {
    ...(line.due && { due: /^none$/i.test(line.due) ? 'none' : read('due') }),
    ...(line.submitted && { submitted: read('submitted') }),
  };
}

/** `ids` are those of the class. */
export function readOverrides(path: string, assignment: Assignment, ids: string[]): Overrides {
  const { lines, codePage } = readLines(path, ids);
  const order = dateOrderOf(lines.flatMap(({ due, submitted }) => [due, submitted]));
  const alike = indexBy(ids, (id) => [idKey(id)]);
  const { byStudent, dates, warnings }: Overrides = { byStudent: new Map(), dates: new Map(), warnings: [] };
  if (codePage) warnings.push(codePageWarning(path, codePage));
  for (const line of lines) {
    const { place } = line;
    const [override, own] = [overrideOn(line, assignment), datesOn(line, order)];
    const [id, ...others] = ids.includes(line.id) ? [line.id] : alike([idKey(line.id)]);
    if (!override && !own.due && !own.submitted) warnings.push(`${place} has no score or date, so it changes nothing.`);
    else if (id === undefined || others.length > 0)
      warnings.push(`${place}: no student has the id "${line.id}", so that line is not used.`);
    else {
      const known = dates.get(id) ?? {};
      if (JSON.stringify({ ...known, ...own }) !== JSON.stringify({ ...known, ...own, ...known }))
        throw new UsageError(`${place} gives ${id} a second date. Keep one.`);
      dates.set(id, { ...known, ...own });
      if (override) addOverride(override, id, place);
    }
  }
  return { byStudent, dates, warnings };

  function addOverride(override: Override, id: string, place: string): void {
    const { exercise, score } = override;
    const earlier = byStudent.get(id) ?? [];
    const rival = earlier.find((other) => other.exercise === exercise);
    if (rival && rival.score !== score)
      throw new UsageError(`${place} gives ${id} a second score for ${exercise ?? 'the total'}. Keep one.`);
    const most = assignment.tasks.find((task) => task.exercise.id === exercise)?.points ?? maxScoreOf(assignment);
    if (score > most) warnings.push(`${place}: ${score} is more than the ${most} points there are. It is used.`);
    if (!rival) byStudent.set(id, [...earlier, override]);
  }
}

type Scores = Pick<Report, 'score'> & { results: { exercise: string; score: number | null }[] };

/** A score for the total comes before those for exercises. */
export function withOverrides<T extends Scores>(scores: T, overrides: Override[]): T {
  if (overrides.length === 0) return scores;
  const set = (exercise?: string): number | undefined => overrides.find((one) => one.exercise === exercise)?.score;
  const results = scores.results.map((result) => ({ ...result, score: set(result.exercise) ?? result.score }));
  const known = results.flatMap(({ score }) => score ?? []);
  return { ...scores, results, score: set() ?? (known.length === results.length ? totalOf(known) : null) };
}

export const describeOverride = ({ exercise = 'the total', score }: Override): string =>
  `Staff set ${exercise} to ${score}.`;
