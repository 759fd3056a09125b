// The class's CSV files.
import type { Assignment } from '../../model/assignment/types.ts';
import { safeLine } from '../../text/show-value.ts';
import type { LeftOut } from '../intake/entry.ts';
import { ANONYMOUS } from '../intake/layouts/canvas.ts';
import type { LayoutName } from '../intake/layouts/names.ts';
import { type Change, maxScoreOf, type Row } from '../rows.ts';
import { csvText } from '../table.ts';

const lateText = ({ late }: Row): string => (late === undefined ? '' : late ? 'yes' : 'no');

export function gradesCsv(rows: Row[], assignment: Assignment): string {
  const ids = assignment.tasks.map(({ exercise }) => exercise.id);
  const maxScore = maxScoreOf(assignment);
  return csvText([
    ['id', 'name', 'status', 'score', 'max_score', 'late', ...ids],
    ...rows.map((row) => [
      ...[safeLine(row.id), safeLine(row.name), row.status, row.score, maxScore, lateText(row)],
      ...ids.map((id) => row.exercises.find(({ exercise }) => exercise === id)?.score),
    ]),
  ]);
}

/**
 * Canvas takes an empty cell as the removal of a grade, so the ungraded are left out. Another LMS's id could be
 * somebody else's in Canvas, so there the name is all that it gets to match by.
 */
export function canvasCsv(rows: Row[], assignment: Assignment, layout: LayoutName): string {
  const hasCanvasIds = layout === 'canvas' || layout === 'plain';
  const graded = rows.filter(({ score, name }) => score !== null && !(layout === 'canvas' && name === ANONYMOUS));
  return csvText([
    ['Student', 'ID', 'Section', safeLine(assignment.title ?? 'Assignment')],
    ['Points Possible', '', '', maxScoreOf(assignment)],
    // Canvas would take a student of that name for the row above.
    ...graded.map(({ id, name, score }) => [
      safeLine(name).replaceAll('Points Possible', 'points possible'),
      hasCanvasIds ? safeLine(id) : '',
      '',
      score,
    ]),
  ]);
}

export function changesCsv(changes: Change[]): string {
  return csvText([
    ['id', 'name', 'old_score', 'new_score'],
    ...changes.map(({ id, name, before, after }) => [safeLine(id), safeLine(name), before, after]),
  ]);
}

export function leftOutCsv(files: LeftOut[]): string {
  return csvText([
    ['file', 'id', 'reason'],
    ...files.map(({ path, id = '', reason }) => [path, id, reason].map(safeLine)),
  ]);
}
