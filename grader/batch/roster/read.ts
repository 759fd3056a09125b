// The list of the class: Canvas's gradebook export, or any table of ids and names.

import { UsageError } from '../../errors.ts';
import { codePageWarning } from '../../files/code-page.ts';
import type { Person } from '../intake/layouts/types.ts';
import { idKey, isRoundedId, plainId } from '../people.ts';
import { readTable, type Table, tidy } from '../table.ts';

export interface Member extends Person {
  /** Every id that the roster gives them, `id` first. */
  ids: string[];
  /** Under the heading ID, which is Canvas's name for its own. */
  plainNumber?: string;
  section: string;
  cells: string[];
}

export interface Roster {
  path: string;
  isFromCanvas: boolean;
  header: string[];
  /** Canvas's row of points. */
  points: string[];
  members: Member[];
  warnings: string[];
}

const CANVAS_ID = /^(canvas )?(user ?)?id$/;
const STUDENT_NUMBER = /^(sid|(sis user|sis|student|org ?defined) ?(id|number|no)|id number|matrikelnummer)$/;
const LOGIN = /^((sis )?login( id)?|user ?name|net ?id|e ?mail( address)?)$/;
const FULL_NAME = /^((full|student|display|sortable) ?name|student|name|nom|nombre|nome|naam|имя|фио|氏名|姓名|이름)$/;
const FIRST_NAME = /^((first|given) ?name|first|vorname|prénom|voornaam)$/;
const LAST_NAME = /^((last|family) ?name|last|surname|nachname|apellidos?|cognome|achternaam)$/;
const POINTS_ROW = /points possible/i;

const spaced = (heading: string): string => heading.replace(/[_\-.#:]+/g, ' ').trim();
const isIdHeading = (heading: string): boolean =>
  [CANVAS_ID, STUDENT_NUMBER, LOGIN].some((id) => id.test(spaced(heading)));
const isNameHeading = (heading: string): boolean => [FULL_NAME, LAST_NAME].some((name) => name.test(spaced(heading)));

/** Without headings that it knows, the table starts at the first row of two cells, and may have no header at all. */
function readRosterTable(path: string, students: Person[]): Table {
  const isNamed = (headings: string[]): boolean => headings.some(isIdHeading) && headings.some(isNameHeading);
  const isWide = (headings: string[]): boolean => headings.filter(Boolean).length > 1;
  const names = students.map(({ name }) => name);
  return readTable(path, 'the roster', { isHeader: isNamed, orElse: isWide, wanted: 'the columns id and name', names });
}

interface Columns {
  /** The one that names a student in the results comes first. */
  ids: number[];
  names: number[];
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
  const headedIds = [CANVAS_ID, STUDENT_NUMBER, LOGIN].flatMap(headed);
  const shared = others.filter((i) => share(i, (cell) => keys.has(idKey(cell))) > 0);
  const numbered = others.filter((i) => share(i, (cell) => /\d|@/.test(cell)) > 0.5);
  const ids = [headedIds, shared, numbered.slice(0, 1)].find((some) => some.length > 0) ?? [];
  const worded = others.filter((i) => !ids.includes(i) && share(i, (cell) => /^[^\d@]+$/.test(cell)) > 0.5);
  return { ids, names: named.length > 0 ? named : worded.slice(0, 1) };
}

export function readRoster(path: string, students: Person[]): Roster {
  const table = readRosterTable(path, students);
  const { header, headings, headerLine, codePage } = table;
  const hasHeader = headings.some((one) => isIdHeading(one) || isNameHeading(one));
  const withFirst = { ...table, rows: [{ line: headerLine, cells: header }, ...table.rows] };
  const { ids, names } = columnsOf(hasHeader ? table : withFirst, students);
  if (ids.length === 0 || names.length === 0) {
    throw new UsageError(
      `${path} has no column of ${ids.length === 0 ? 'ids' : 'names'}. Head two of its columns id and name, or give Canvas's gradebook export.`,
    );
  }
  const firstId = idKey(header[ids[0]]);
  const isFirstAStudent = !hasHeader && (/\d|@/.test(firstId) || students.some(({ id }) => idKey(id) === firstId));
  const { rows } = isFirstAStudent ? withFirst : table;
  const isFromCanvas =
    ['id', 'section'].every((one) => headings.includes(one)) &&
    headings.some((one) => /^(student|lastname)$/.test(one));
  const points = rows.find(
    ({ cells }) => cells.some((cell) => POINTS_ROW.test(tidy(cell))) && !tidy(cells[ids[0]] ?? ''),
  );
  const members = new Map<string, Member>();
  for (const { line, cells } of rows) {
    const idUnder = (form: RegExp): string | undefined =>
      ids.flatMap((i) => (form.test(spaced(headings[i])) && plainId(cells[i] ?? '')) || [])[0];
    const own = ids.map((i) => plainId(cells[i] ?? '')).filter(Boolean);
    const name = names
      .map((i) => tidy(cells[i] ?? ''))
      .join(' ')
      .trim();
    if (own.length === 0 || own[0].startsWith('#') || (isFromCanvas && /^(student, test|test student)$/i.test(name)))
      continue;
    if (isRoundedId(own[0])) {
      throw new UsageError(
        `${path}, line ${line}: a spreadsheet has cut the id ${own[0]} short. Export the roster again, and give it as it comes.`,
      );
    }
    const earlier = members.get(idKey(own[0]));
    if (earlier && earlier.name !== name)
      throw new UsageError(
        `${path}, line ${line} gives ${name} the id ${own[0]}, which ${earlier.name} has. Correct one.`,
      );
    const [studentNumber, login] = [STUDENT_NUMBER, LOGIN]
      .map(idUnder)
      .map((id) => (id && isRoundedId(id) ? undefined : id));
    const plainNumber = /^\d+$/.exec(idUnder(CANVAS_ID) ?? '')?.[0];
    const section = tidy(cells[headings.indexOf('section')] ?? '');
    members.set(
      idKey(own[0]),
      earlier ?? { id: own[0], name, ids: own, plainNumber, studentNumber, login, section, cells },
    );
  }
  if (members.size === 0) throw new UsageError(`${path} lists no students. Give a row with an id and a name for each.`);
  const warnings = codePage ? [codePageWarning(path, codePage)] : [];
  return { path, isFromCanvas, header, points: points?.cells ?? [], members: [...members.values()], warnings };
}
