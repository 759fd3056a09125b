// Finds the rows of a roster, and which of its columns hold ids and names.
import { UsageError } from '../../errors.ts';
import type { Person } from '../intake/layouts/types.ts';
import { idKey } from '../people.ts';
import { readTable, type Table, tidy } from '../table.ts';

const CANVAS_ID = /^(canvas )?(user ?)?id$/;
const STUDENT_NUMBER = /^(sid|(sis user|sis|student|org ?defined) ?(id|number|no)|id number|matrikelnummer)$/;
const LOGIN = /^((sis )?login( id)?|user ?name|net ?id|e ?mail( address)?)$/;
const FULL_NAME = /^((full|student|display|sortable) ?name|student|name|nom|nombre|nome|naam|имя|фио|氏名|姓名|이름)$/;
const FIRST_NAME = /^((first|given) ?name|first|vorname|prénom|voornaam)$/;
const LAST_NAME = /^((last|family) ?name|last|surname|nachname|apellidos?|cognome|achternaam)$/;

const spaced = (heading: string): string => heading.replace(/[_\-.#:]+/g, ' ').trim();
const isIdHeading = (heading: string): boolean =>
  [CANVAS_ID, STUDENT_NUMBER, LOGIN].some((id) => id.test(spaced(heading)));
const isNameHeading = (heading: string): boolean => [FULL_NAME, LAST_NAME].some((name) => name.test(spaced(heading)));

/** Without headings that it knows, the table starts at the first row of two cells, and may have no header at all. */
function findTable(path: string, students: Person[]): Table {
  const isNamed = (headings: string[]): boolean => headings.some(isIdHeading) && headings.some(isNameHeading);
  const isWide = (headings: string[]): boolean => headings.filter(Boolean).length > 1;
  const names = students.map(({ name }) => name);
  return readTable(path, 'the roster', { isHeader: isNamed, orElse: isWide, wanted: 'the columns id and name', names });
}

export interface Columns {
  /** The one that names a student in the results comes first. */
  ids: number[];
  names: number[];
  /** Those of `ids` whose heading says what kind they are. */
  kinds: Record<'plainNumber' | 'studentNumber' | 'login', number[]>;
}

/** By their headings, and failing those by what they hold. */
function columnsOf({ headings, rows }: Table, students: Person[]): Columns {
  const all = headings.map((_, i) => i);
  const headed = (form: RegExp): number[] => all.filter((i) => form.test(spaced(headings[i])));
  const share = (column: number, fits: (cell: string) => boolean): number =>
    rows.filter(({ cells }) => fits(tidy(cells[column] ?? ''))).length / Math.max(1, rows.length);
  const keys = new Set(students.map(({ id }) => idKey(id)));
  const parts = [...headed(FIRST_NAME), ...headed(LAST_NAME)];
  const named = parts.length === 2 ? parts : [...parts, ...headed(FULL_NAME).slice(0, 1)];
  const others = all.filter((i) => !named.includes(i));
  const kinds = { plainNumber: headed(CANVAS_ID), studentNumber: headed(STUDENT_NUMBER), login: headed(LOGIN) };
  const shared = others.filter((i) => share(i, (cell) => keys.has(idKey(cell))) > 0);
  const numbered = others.filter((i) => share(i, (cell) => /\d|@/.test(cell)) > 0.5);
  const ids = [Object.values(kinds).flat(), shared, numbered.slice(0, 1)].find((some) => some.length > 0) ?? [];
  const worded = others.filter((i) => !ids.includes(i) && share(i, (cell) => /^[^\d@]+$/.test(cell)) > 0.5);
  return { ids, kinds, names: named.length > 0 ? named : worded.slice(0, 1) };
}

export function readRosterTable(path: string, students: Person[]): Table & Columns {
  const table = findTable(path, students);
  const { header, headings, headerLine } = table;
  const hasHeader = headings.some((one) => isIdHeading(one) || isNameHeading(one));
  const withFirst = { ...table, rows: [{ line: headerLine, cells: header }, ...table.rows] };
  const columns = columnsOf(hasHeader ? table : withFirst, students);
  const { ids, names } = columns;
  if (ids.length === 0 || names.length === 0) {
    throw new UsageError(
      `${path} has no column of ${ids.length === 0 ? 'ids' : 'names'}. Head two of its columns id and name, or give Canvas's gradebook export.`,
    );
  }
  const firstId = idKey(header[ids[0]]);
  const isFirstAStudent = !hasHeader && (/\d|@/.test(firstId) || students.some(({ id }) => idKey(id) === firstId));
  return { ...(isFirstAStudent ? withFirst : table), ...columns };
}
