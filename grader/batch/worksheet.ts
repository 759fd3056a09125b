// Moodle's offline grading worksheet. Its headings follow the user's language.
import { UsageError } from '../errors.ts';
import type { Person } from './intake/layouts/types.ts';
import { personText, type Row } from './rows.ts';
import { csvText, numberIn, readTable, type Table, tidy } from './table.ts';

const GRADE =
  /^(grade|bewertung|note|calificación|nota|avaliação|valutazione|cijfer|ocena|betyg|karakter|оценка|評点|成绩)$/;
const MAXIMUM = /m[aá]xim|massim|bestwertung|макс|最大|最高/;
const GROUP = /^(group|gruppe|groupe|grupo|gruppo|groep|grupa|grupp|группа|グループ|小组)$/;
const NAME = /^(full name|vollständiger name|nom complet|nombre completo|nome completo)$/;
/** "Participant 7001", in any language. */
const IDENTIFIER = /^\p{L}[^\d@,;|"]*(\d+)$/u;

interface Participant extends Person {
  cells: string[];
  group?: string;
  maximum?: number;
}

export interface Worksheet extends Pick<Table, 'header' | 'isEncodingGuessed'> {
  path: string;
  gradeColumn: number;
  participants: Participant[];
}

const participantId = (cell = ''): string | undefined => IDENTIFIER.exec(tidy(cell))?.[1];

/** Moodle cleans a name before it makes a folder of it. */
const letters = (name: string): string =>
  tidy(name)
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');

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

export function readWorksheet(path: string): Worksheet {
  const table = readTable(path, 'the worksheet', isHeader, 'the columns Identifier and Grade');
  const { header, headings, isEncodingGuessed } = table;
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
  const participants = rows.map(({ line, cells }) => {
    const maximumText = tidy(cells[maximumColumn] ?? '');
    const maximum = numberIn(maximumText.replace(/^(\d+)[,. ](\d{3}[.,]\d+)$/, '$1$2'));
    if (maximumText !== '' && maximum === undefined)
      throw new UsageError(
        `${path}, line ${line}: the maximum grade "${maximumText}" is not a number. Write it like 100.`,
      );
    if (cells.slice(header.length).some((cell) => cell.trim() !== ''))
      throw new UsageError(`${path}, line ${line} has more cells than the header. Download the worksheet again.`);
    const name = tidy(cells[nameColumn] ?? cells[idColumn]);
    return { id: participantId(cells[idColumn]) ?? '', name, cells, group: cells[column(GROUP)], maximum };
  });
  return { path, header, isEncodingGuessed, gradeColumn, participants };
}

/** Finds whose work counts for a participant. A team's number is not a participant's, though it may equal one. */
function matcher<T extends Person>(
  { participants }: Worksheet,
  students: T[],
): (participant: Participant) => T | undefined {
  const groups = new Set(participants.map(({ group = '' }) => letters(group)).filter(Boolean));
  const isTeam = ({ name }: Person): boolean => groups.has(letters(name));
  const teams = new Map(students.filter(isTeam).map((team) => [letters(team.name), team]));
  const individuals = new Map(students.filter((one) => !isTeam(one)).map((one) => [one.id, one]));
  return ({ id, group = '' }) => teams.get(letters(group)) ?? individuals.get(id);
}

/** The participants who handed nothing in. */
export function absentFrom(worksheet: Worksheet, students: Person[]): Person[] {
  const match = matcher(worksheet, students);
  const absent = worksheet.participants.filter((participant) => !match(participant));
  if (absent.length === worksheet.participants.length) {
    throw new UsageError(
      `Nobody in the worksheet ${worksheet.path} has work among the submissions. Download both from the same Moodle assignment.`,
    );
  }
  const taken = new Set(students.map(({ id }) => id));
  const unique = new Map(absent.filter(({ id }) => !taken.has(id)).map(({ id, name }) => [id, { id, name }]));
  return [...unique.values()];
}

/** Only full marks scale to full marks. */
function scaled(score: number, maxScore: number, maximum = maxScore): number {
  if (maximum === maxScore || maxScore === 0) return score;
  const grade = Math.round((100 * score * maximum) / maxScore) / 100;
  return score < maxScore ? Math.min(grade, Math.ceil(maximum * 100 - 1) / 100) : grade;
}

/** The worksheet as Moodle reads it. An ungraded student's cell stays as it was. */
export function fillWorksheet(
  worksheet: Worksheet,
  rows: Row[],
  maxScore: number,
): { text: string; warnings: string[] } {
  const { header, gradeColumn, participants } = worksheet;
  const match = matcher(worksheet, rows);
  const unlisted = new Set(rows);
  const warnings = new Set<string>();
  if (worksheet.isEncodingGuessed)
    warnings.add(
      `${worksheet.path} is not Unicode, and was read as Western European. If it is not, save it as "CSV UTF-8".`,
    );
  const filled = participants.map((participant) => {
    const { cells, maximum = maxScore } = participant;
    const row = match(participant);
    if (row) unlisted.delete(row);
    const score = row?.score ?? null;
    if (score !== null && maximum !== maxScore)
      warnings.add(
        `Moodle's maximum is ${maximum} and the assignment's is ${maxScore}, so the worksheet's grades are scaled.`,
      );
    if (score !== null && score > maxScore)
      warnings.add(`Moodle will skip ${participant.name}, whose grade is above the maximum.`);
    return header.map((_, i) => (i === gradeColumn && score !== null ? scaled(score, maxScore, maximum) : cells[i]));
  });
  for (const row of unlisted) warnings.add(`${personText(row)} has no row in the worksheet.`);
  return { text: csvText([header, ...filled]), warnings: [...warnings] };
}
