// The list of the class: Canvas's gradebook export, or any table of ids and names.

import { UsageError } from '../../errors.ts';
import { codePageWarning } from '../../files/code-page.ts';
import type { Person } from '../intake/layouts/types.ts';
import { idKey, isRoundedId, plainId } from '../people.ts';
import { tidy } from '../table.ts';
import { type Columns, readRosterTable } from './table.ts';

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

/** The one that Canvas adds for teachers to try things as. */
const TEST_STUDENT = /^(student, test|test student)$/i;

/** Nothing for a row that is no student's, such as a comment, or one of those under Canvas's header. */
function memberIn(written: string[], { ids, names, kinds }: Columns, sectionColumn: number): Member | undefined {
  const cells = written.map(tidy);
  const idsUnder = (columns: number[]): string[] => columns.map((i) => plainId(cells[i] ?? '')).filter(Boolean);
  const wholeId = (columns: number[]): string | undefined => idsUnder(columns).find((id) => !isRoundedId(id));
  const [id] = idsUnder(ids);
  if (!/^[^#]*[\p{L}\d]/u.test(id ?? '')) return undefined;
  return {
    id,
    name: tidy(names.map((i) => cells[i] ?? '').join(' ')),
    ids: idsUnder(ids),
    plainNumber: idsUnder(kinds.plainNumber).find((one) => /^\d+$/.test(one)),
    studentNumber: wholeId(kinds.studentNumber),
    login: wholeId(kinds.login),
    section: cells[sectionColumn] ?? '',
    cells,
  };
}

export function readRoster(path: string, students: Person[]): Roster {
  const table = readRosterTable(path, students);
  const { header, headings, rows, codePage } = table;
  const has = (heading: string): boolean => headings.includes(heading);
  const isFromCanvas = has('id') && has('section') && (has('student') || has('lastname'));
  const members = new Map<string, Member>();
  let points: string[] = [];
  for (const { line, cells } of rows) {
    const place = `${path}, line ${line}`;
    const member = memberIn(cells, table, headings.indexOf('section'));
    if (!member && cells.some((cell) => /points possible/i.test(tidy(cell)))) points = cells;
    if (!member || (isFromCanvas && TEST_STUDENT.test(member.name))) continue;
    const { id, name } = member;
    if (cells.slice(header.length).some((cell) => cell.trim() !== ''))
      throw new UsageError(`${place} has more cells than the header. Put quotes around a name that holds a comma.`);
    if (isRoundedId(id))
      throw new UsageError(
        `${place}: a spreadsheet has cut the id ${id} short. Export it again, and give it as it comes.`,
      );
    const earlier = members.get(idKey(id));
    if (earlier && earlier.name !== name)
      throw new UsageError(`${place} gives ${name} the id ${id}, which ${earlier.name} has. Correct one.`);
    members.set(idKey(id), earlier ?? member);
  }
  if (members.size === 0) throw new UsageError(`${path} lists no students. Give a row with an id and a name for each.`);
  const warnings = codePage ? [codePageWarning(path, codePage)] : [];
  return { path, isFromCanvas, header, points, members: [...members.values()], warnings };
}
