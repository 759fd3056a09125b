// Scores that staff set by hand. They are kept apart from the computed ones, so that no regrade can touch them.

import { UsageError } from '../errors.ts';
import type { Assignment } from '../model/assignment/types.ts';
import type { Report } from '../model/report.ts';
import { didYouMean } from '../text/suggest.ts';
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
  warnings: string[];
}

const COLUMNS = ['id', 'score', 'exercise', 'note'];

/** An id as it is after a spreadsheet has taken it for a number, or somebody has typed it. */
const loosely = (id: string): string =>
  tidy(id)
    .toLowerCase()
    .replace(/^'|^="|"$/g, '')
    .replace(/^0*(\d+)(?:[.,]0+)?$/, '$1');

function studentFor(written: string, ids: string[]): string | undefined {
  if (ids.includes(written)) return written;
  const alike = ids.filter((id) => loosely(id) === loosely(written));
  return alike.length === 1 ? alike[0] : undefined;
}

/** `ids` are those of the class. */
export function readOverrides(path: string, assignment: Assignment, ids: string[]): Overrides {
  const isHeader = (cells: string[]): boolean => cells.includes('id') && cells.includes('score');
  const { headings, rows } = readTable(path, 'the overrides', isHeader, 'the columns id and score');
  // A misspelt "exercise" would make one exercise's score the total.
  const misspelt = headings.find((heading) => !COLUMNS.includes(heading) && didYouMean(heading, ['exercise']));
  if (misspelt) throw new UsageError(`${path} has a column "${misspelt}". Did you mean "exercise"?`);
  const twice = COLUMNS.find((column) => headings.indexOf(column) !== headings.lastIndexOf(column));
  if (twice) throw new UsageError(`${path} has two columns "${twice}". Keep one.`);
  const exercises = assignment.tasks.map(({ exercise }) => exercise.id);
  const overrides: Overrides = { byStudent: new Map(), warnings: [] };
  for (const { line, cells } of rows) {
    const place = `${path}, line ${line}`;
    const [written, scoreText, exerciseText, note] = COLUMNS.map((name) => tidy(cells[headings.indexOf(name)] ?? ''));
    if (scoreText === '') {
      if (!written.startsWith('#')) overrides.warnings.push(`${place} has no score, so it changes nothing.`);
      continue;
    }
    const score = numberIn(scoreText);
    if (score === undefined)
      throw new UsageError(`${place}: the score "${scoreText}" is not a plain number. Write it like 87.5.`);
    if (cells.slice(headings.length).some((cell) => cell.trim() !== ''))
      throw new UsageError(`${place} has more cells than the header. Put quotes around a cell that holds a comma.`);
    const exercise = exerciseText.toLowerCase() || undefined;
    if (exercise && !exercises.includes(exercise)) {
      throw new UsageError(
        `${place}: the assignment has no exercise "${exerciseText}". Give one of ${exercises.join(', ')}, or leave it empty to set the total.`,
      );
    }
    const id = studentFor(written, ids);
    if (id === undefined) {
      overrides.warnings.push(`${place}: no student has the id "${written}", so that score is not used.`);
      continue;
    }
    const earlier = overrides.byStudent.get(id) ?? [];
    const rival = earlier.find((other) => other.exercise === exercise);
    if (rival && rival.score !== score)
      throw new UsageError(`${place} gives ${id} a second score for ${exercise ?? 'the total'}. Keep one.`);
    const most = assignment.tasks.find((task) => task.exercise.id === exercise)?.points ?? maxScoreOf(assignment);
    if (score > most)
      overrides.warnings.push(`${place}: ${score} is more than the ${most} points there are. It is used.`);
    if (!rival) overrides.byStudent.set(id, [...earlier, { exercise, score, note }]);
  }
  return overrides;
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
