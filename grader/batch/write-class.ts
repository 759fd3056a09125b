// Writes the files that are about the whole class.
import type { Assignment } from '../model/assignment/types.ts';
import { plural } from '../text/show-value.ts';
import type { GradedStudents } from './grade-class.ts';
import { absentRow } from './hand-back.ts';
import type { Download } from './intake/download.ts';
import { ANONYMOUS } from './intake/layouts/canvas.ts';
import type { ResultsFolder } from './out/folder.ts';
import { canvasCsv, changesCsv, gradesCsv, leftOutCsv } from './out/gradebook.ts';
import { SUMMARY_FILES } from './out/names.ts';
import { renderStaffPage } from './page/index.ts';
import { byId, changesSince, maxScoreOf, type Row } from './rows.ts';
import type { StaffFiles } from './staff-files.ts';
import { type ClassResults, summaryText } from './summary.ts';
import { fillWorksheet } from './worksheet.ts';

export interface GradedClass extends GradedStudents {
  assignment: Assignment;
  download: Download;
  staff: StaffFiles;
}

export function summaryNames({ worksheet }: StaffFiles): string[] {
  return Object.values(SUMMARY_FILES).filter((name) => worksheet || name !== SUMMARY_FILES.moodle);
}

function rosterWarnings(rows: Row[], { layout }: Download, folder: ResultsFolder): string[] {
  const ids = new Set(rows.map(({ id }) => id));
  const gone = folder.lastScores.filter(({ id }) => !ids.has(id)).map(({ id }) => id);
  const warnings: string[] = [];
  if (gone.length > 0)
    warnings.push(
      `An earlier run had ${plural(gone.length, 'student')} that this one has not. Their reports are kept, but they have no row: ${gone.join(', ')}.`,
    );
  if (layout === 'canvas' && rows.some(({ name }) => name === ANONYMOUS))
    warnings.push(`Canvas cannot import by anonymous ids, so those students are not in ${SUMMARY_FILES.canvas}.`);
  return warnings;
}

/** Gives the text that sums the run up. */
export function writeClass({ assignment, download, staff, ...graded }: GradedClass, folder: ResultsFolder): string {
  const absent = staff.absent.map((person) => absentRow(person, assignment, staff.overrides.get(person.id) ?? []));
  const rows = [...graded.rows, ...absent].sort(byId);
  const maxScore = maxScoreOf(assignment);
  const moodle = staff.worksheet && fillWorksheet(staff.worksheet, rows, maxScore);
  const results: ClassResults = {
    title: assignment.title ?? 'Class results',
    maxScore,
    exercises: assignment.tasks.map(({ exercise }) => exercise.id),
    rows,
    changes: changesSince(folder.lastScores, rows),
    leftOut: [...download.unplaced, ...graded.leftOut],
    warnings: [
      ...staff.warnings,
      ...(moodle?.warnings ?? []),
      ...rosterWarnings(rows, download, folder),
      ...graded.warnings,
    ],
  };
  const texts = {
    [SUMMARY_FILES.grades]: gradesCsv(rows, assignment),
    [SUMMARY_FILES.canvas]: canvasCsv(rows, assignment, download.layout),
    ...(moodle && { [SUMMARY_FILES.moodle]: moodle.text }),
    [SUMMARY_FILES.changes]: changesCsv(results.changes),
    [SUMMARY_FILES.leftOut]: leftOutCsv(results.leftOut),
    [SUMMARY_FILES.index]: renderStaffPage(results),
  };
  const scores = rows.map(({ id, score }) => ({ id, score }));
  const setAside = folder
    .finish(texts, scores)
    .map(
      ([name, keptAs]) =>
        `${name} had been edited, so it is kept as ${keptAs}. Scores in an overrides file survive a rerun.`,
    );
  return summaryText({ ...results, warnings: [...setAside, ...results.warnings] }, folder.path, Object.keys(texts));
}
