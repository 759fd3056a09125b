// Writes the files that are about the whole class.

import { deadlineWarnings } from '../../late/deadline.ts';
import { plural } from '../../text/show-value.ts';
import type { Lists } from '../class-list.ts';
import { canvasExport } from '../out/canvas.ts';
import { canvasFeedbackZip } from '../out/canvas-feedback.ts';
import type { ResultsFolder } from '../out/folder.ts';
import { changesCsv, gradesCsv, leftOutCsv } from '../out/gradebook.ts';
import { feedbackZip, fillWorksheet, HOW_TO_REGRADE } from '../out/moodle.ts';
import { REPORTS_FOLDER, SUMMARY_FILES } from '../out/names.ts';
import type { Packed } from '../out/packed.ts';
import type { Export, History } from '../out/types.ts';
import type { Overrides } from '../overrides/read.ts';
import { renderStaffPage } from '../page/index.ts';
import { changesSince, maxScoreOf, personText, type Row, scaleOf } from '../rows.ts';
import type { ClassResults } from '../summary.ts';
import type { Course, Entrant } from './course.ts';

export interface Marked {
  course: Course;
  overrides: Overrides;
  rows: Row[];
  history: History[];
  feedbackOf(id: string): Packed;
}

export interface Written {
  results: ClassResults;
  /** What each file is for. */
  purposes: Record<string, string>;
}

type Students = Pick<Entrant, 'layout'>[];

export function summaryNames({ worksheet }: Lists, students: Students): string[] {
  const isFrom = (lms: string): boolean => students.some(({ layout }) => layout === lms);
  const unwritten = [
    !worksheet && SUMMARY_FILES.moodle,
    !isFrom('moodle') && SUMMARY_FILES.feedback,
    !isFrom('canvas') && SUMMARY_FILES.canvasFeedback,
  ];
  return Object.values(SUMMARY_FILES).filter((name) => !unwritten.some((other) => other === name));
}

/** About those whose work an earlier run had, and this one has not. */
function goneWarnings(rows: Row[], { baseline }: Course): string[] {
  const present = new Set(rows.filter(({ status }) => status !== 'not-submitted').map(({ id }) => id));
  const gone = baseline.filter(({ id, score }) => score !== null && !present.has(id)).map(({ id }) => id);
  if (gone.length === 0) return [];
  return [
    `An earlier run graded ${plural(gone.length, 'student')} whose work this one has not: ${gone.join(', ')}. Their reports are kept. To give them their scores again, name every download, the earlier ones too.`,
  ];
}

function lateWarnings({ course, overrides }: Marked): string[] {
  const undated = course.entrants.filter(({ id }) => {
    const { due, submitted } = overrides.byStudent.get(id)?.dates ?? {};
    return due !== 'none' && !submitted;
  });
  const arrivals = undated.map(({ arrival }) => arrival);
  return deadlineWarnings(course.deadline, arrivals);
}

function unheardComments({ course, rows }: Marked): string[] {
  const unheard = rows.filter(({ stem, comments = [] }) => stem === undefined && comments.length > 0);
  return course.lists.worksheet
    ? []
    : unheard.map(
        (row) => `${personText(row)} handed nothing in and has no report, so their comment does not reach them.`,
      );
}

function lmsExports({ course, rows, feedbackOf }: Marked): [name: string, Export][] {
  const { assignment, lists, entrants } = course;
  const makers: Record<string, () => Export | undefined> = {
    [SUMMARY_FILES.canvas]: () => canvasExport(rows, assignment, lists),
    [SUMMARY_FILES.canvasFeedback]: () => canvasFeedbackZip(rows, entrants, feedbackOf),
    [SUMMARY_FILES.moodle]: () => lists.worksheet && fillWorksheet(lists.worksheet, rows, maxScoreOf(assignment)),
    [SUMMARY_FILES.feedback]: () => feedbackZip(rows, lists, feedbackOf),
  };
  return summaryNames(lists, entrants).flatMap((name) => {
    const made = makers[name]?.();
    return made ? [[name, made]] : [];
  });
}

export function writeClassFiles(marked: Marked, folder: ResultsFolder): Written {
  const { course, overrides, rows, history } = marked;
  const { assignment, lists, leftOut } = course;
  const exports = lmsExports(marked);
  const changes = changesSince(course.baseline, rows);
  const maxScore = maxScoreOf(assignment);
  const scale = scaleOf(lists, maxScore);
  const results: ClassResults = {
    title: assignment.title ?? 'Class results',
    maxScore,
    scale,
    exercises: assignment.tasks.map(({ exercise }) => exercise.id),
    rows,
    changes,
    leftOut,
    warnings: [
      ...(lists.worksheet && changes.length > 0 ? [HOW_TO_REGRADE] : []),
      ...course.warnings,
      ...overrides.warnings,
      ...goneWarnings(rows, course),
      ...exports.flatMap(([, { warnings }]) => warnings),
      ...unheardComments(marked),
      ...lateWarnings(marked),
    ],
  };
  const contents = {
    [SUMMARY_FILES.grades]: gradesCsv(rows, assignment, course.deadline !== undefined, scale),
    ...Object.fromEntries(exports.map(([name, { content }]) => [name, content])),
    [SUMMARY_FILES.changes]: changesCsv(changes),
    [SUMMARY_FILES.leftOut]: leftOutCsv(leftOut),
    [SUMMARY_FILES.index]: renderStaffPage(results),
  };
  const scores = rows.map(({ id, score }) => ({ id, score }));
  const setAside = folder
    .finish(contents, scores, history)
    .map(
      ([name, keptAs]) =>
        `${name} had been edited, so it is kept as ${keptAs}. Scores in an overrides file survive a rerun.`,
    );
  const purposes = {
    [SUMMARY_FILES.index]: 'the class at a glance, for staff alone',
    [SUMMARY_FILES.grades]: 'a row for each student',
    ...Object.fromEntries(exports.map(([name, { purpose }]) => [name, purpose])),
    ...(leftOut.length > 0 && {
      [SUMMARY_FILES.leftOut]: `${plural(leftOut.length, 'file')} that had no part in a grade`,
    }),
    [REPORTS_FOLDER]: 'to hand back',
  };
  return { results: { ...results, warnings: [...setAside, ...results.warnings] }, purposes };
}
