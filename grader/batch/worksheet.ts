// Moodle's offline grading worksheet. Its headings follow the user's language.
import { UsageError } from '../errors.ts';
import type { Arrival } from '../late/deadline.ts';
import { dateOrderOf, readMoment } from '../late/moment.ts';
import type { Person } from './intake/layouts/types.ts';
import { groupedNumberIn, numberIn, readTable, type Table, tidy } from './table.ts';

const GRADE =
  /^(grade|bewertung|note|calificación|nota|avaliação|valutazione|cijfer|ocena|betyg|karakter|оценка|評点|成绩)$/;
const MAXIMUM = /m[aá]xim|massim|bestwertung|макс|最大|最高/;
const GROUP = /^(group|gruppe|groupe|grupo|gruppo|groep|grupa|grupp|группа|グループ|小组)$/;
const NAME = /^(full name|vollständiger name|nom complet|nombre completo|nome completo)$/;
const EMAIL = /^[^\s@]+@[^\s@]+$/;
/** "Participant 7001", in any language. */
const IDENTIFIER = /^\p{L}[^\d@,;|"]*(\d+)$/u;

export interface Participant extends Person {
  identifier: string;
  arrival: Arrival;
  cells: string[];
  group?: string;
  maximum?: number;
}

export interface Worksheet extends Pick<Table, 'header' | 'codePage'> {
  path: string;
  gradeColumn: number;
  /** Those that teachers write in, and that Moodle reads back. */
  feedbackColumns: number[];
  commentColumn?: number;
  participants: Participant[];
}

const participantId = (cell = ''): string | undefined => IDENTIFIER.exec(tidy(cell))?.[1];

function isHeader(headings: string[], [first, ...others]: string[]): boolean {
  if (headings.includes('identifier')) return true;
  const isWide = headings.filter(Boolean).length >= 3 && others.length >= 2;
  return isWide && participantId(first) !== undefined && participantId(headings[0]) === undefined;
}

/** In a language not listed, the grade is known by what follows it: the same maximum on every row. */
function gradeColumnOf({ headings, rows }: Table): number {
  const named = headings.findIndex((heading) => GRADE.test(heading));
  if (named >= 0 || headings.includes('identifier')) return named;
  const isMaximum = (column: number): boolean =>
    rows.every(({ cells }) => numberIn(cells[column] ?? '') && cells[column] === rows[0].cells[column]);
  const isGrade = (column: number): boolean =>
    rows.every(({ cells }) => !cells[column] || numberIn(cells[column]) !== undefined);
  return headings.findLastIndex((_, column) => isGrade(column) && isMaximum(column + 1));
}

/** In every language the two are headed "Last modified (…)", and the submission's comes before the grade's. */
function timeColumnsOf(headings: string[]): { submitted: number; graded: number } {
  const [submitted, graded] = ['submission', 'grade'].map((what) => headings.indexOf(`last modified (${what})`));
  if (headings.includes('identifier')) return { submitted, graded };
  const starts = headings.map((heading) => /^(.+)\(.+\)$/.exec(heading)?.[1]);
  const first = starts.findIndex((start, i) => start !== undefined && starts.lastIndexOf(start) > i);
  return { submitted: first, graded: first < 0 ? -1 : starts.lastIndexOf(starts[first]) };
}

function feedbackColumnsOf(headings: string[], gradedColumn: number): number[] {
  const isEnglish = headings.includes('identifier');
  const isFeedback = (heading: string, column: number): boolean =>
    /feedback|[ck]omm?ent/.test(heading) || (!isEnglish && gradedColumn >= 0 && column > gradedColumn);
  return headings.flatMap((heading, column) => (isFeedback(heading, column) ? column : []));
}

function arrivalReader({ headings, rows }: Table): (cells: string[]) => Arrival {
  const { submitted, graded } = timeColumnsOf(headings);
  const order = dateOrderOf(rows.flatMap(({ cells }) => [cells[submitted] ?? '', cells[graded] ?? '']));
  return (cells) => {
    const status = cells[headings.indexOf('status')] ?? '';
    const late = /\blate\b/i.test(status) || undefined;
    if (submitted < 0) return { late };
    const text = tidy(cells[submitted] ?? '');
    const whyNoTime = /\d/.test(text)
      ? `The worksheet's time, "${text}", cannot be read`
      : 'The worksheet has no time for this work, and may be older than it';
    return { time: readMoment(text, order), late, whyNoTime, hasExtension: /\bextension\b/i.test(status) };
  };
}

/** `names` are those in the download. */
export function readWorksheet(path: string, names: string[] = []): Worksheet {
  const table = readTable(path, 'the worksheet', { isHeader, wanted: 'the columns Identifier and Grade', names });
  const { header, headings, codePage } = table;
  const idColumn = Math.max(0, headings.indexOf('identifier'));
  const rows = table.rows.filter(({ cells }) => participantId(cells[idColumn]));
  const gradeColumn = gradeColumnOf({ ...table, rows });
  if (rows.length === 0 || gradeColumn < 0) {
    throw new UsageError(
      `${path} has no ${rows.length === 0 ? 'participants' : 'Grade column'}. Give the file from "Download grading worksheet" in Moodle, for an assignment that is graded in points.`,
    );
  }
  const column = (form: RegExp): number => headings.findIndex((heading) => form.test(heading));
  // Where the headings are English, a column that is not named is not there. Blind marking has no names.
  const isEnglish = headings.includes('identifier');
  const nameColumn = column(NAME) >= 0 || isEnglish ? column(NAME) : idColumn + 1;
  const maximumColumn = column(MAXIMUM) >= 0 || isEnglish ? column(MAXIMUM) : gradeColumn + 1;
  const usualMaximum = rows.map(({ cells }) => tidy(cells[maximumColumn] ?? '')).find(Boolean) ?? '';
  const arrivalIn = arrivalReader({ ...table, rows });
  const participants = rows.map(({ line, cells }) => {
    const maximumText = tidy(cells[maximumColumn] ?? '') || usualMaximum;
    const maximum = groupedNumberIn(maximumText);
    if (maximumText !== '' && maximum === undefined)
      throw new UsageError(
        `${path}, line ${line}: the maximum grade "${maximumText}" is not a number. Write it like 100.`,
      );
    if (cells.slice(header.length).some((cell) => cell.trim() !== ''))
      throw new UsageError(`${path}, line ${line} has more cells than the header. Download the worksheet again.`);
    const identifier = tidy(cells[idColumn]);
    return {
      id: participantId(identifier) ?? '',
      name: tidy(cells[nameColumn] ?? identifier),
      login: cells.map(tidy).find((cell, i) => (i < gradeColumn || /mail/.test(headings[i])) && EMAIL.test(cell)),
      identifier,
      cells,
      group: tidy(cells[column(GROUP)] ?? ''),
      maximum,
      arrival: arrivalIn(cells),
    };
  });
  const feedbackColumns = feedbackColumnsOf(headings, timeColumnsOf(headings).graded);
  const commentColumn = feedbackColumns.findLast((i) => /[ck]omm?ent/.test(headings[i])) ?? feedbackColumns[0];
  return { path, header, codePage, gradeColumn, feedbackColumns, commentColumn, participants };
}
