// Who is in the class: those in the downloads, joined with those in the worksheet and the roster.
import { UsageError } from '../errors.ts';
import type { Arrival } from '../late/deadline.ts';
import type { Student } from './intake/download.ts';
import type { Person } from './intake/layouts/types.ts';
import type { Column } from './roster/column.ts';
import { type Match, matchRoster, type Recipient } from './roster/match.ts';
import type { Member, Roster } from './roster/read.ts';
import type { Worksheet } from './worksheet.ts';
import { workFinder } from './worksheet-match.ts';

/** The staff's files, as they were read. */
export interface GivenLists {
  worksheet?: Worksheet;
  roster?: Roster;
  /** The assignment's, in the roster. */
  column?: Column;
}

/** A recipient, and what the roster says of them. */
export interface Listed extends Recipient, Omit<Match, 'member'> {
  member?: Omit<Member, 'cells'>;
  /** In the assignment's column of Canvas's export. */
  canvasGrade?: string;
}

/** What the import files need of the staff's files. It is stored, so it holds no grade of another assignment. */
export interface Lists extends Omit<GivenLists, 'roster'> {
  roster?: { isFromCanvas: boolean; names: string[] };
  /** Each person by themselves, present or absent: a team's members stand in its place. */
  recipients: Listed[];
}

export interface ClassList {
  lists: Lists;
  /** Under the roster's names, where the download has only an id or a name run together. */
  students: Student[];
  /** Those who handed nothing in. */
  absent: Person[];
  /** What the worksheet says of when work came, by the student's id. */
  arrivals: Map<string, Arrival>;
}

type Joined = Pick<ClassList, 'absent' | 'arrivals'> & { recipients: Recipient[] };

const asRecipient = ({ id, name, login, studentNumber, layout }: Student): Recipient => ({
  id,
  name,
  login,
  studentNumber,
  layout,
  rowId: id,
});

/** An id for the row of somebody absent, whose own may be taken by a team, or by a student of another LMS. */
const freeId = (id: string, taken: Set<string>, prefix: string): string => (taken.has(id) ? `${prefix}-${id}` : id);

function joinWorksheet(worksheet: Worksheet, students: Student[]): Joined {
  const workOf = workFinder(worksheet, students);
  const ids = new Set(students.map(({ id }) => id));
  const unlisted = new Set(students);
  const joined: Joined = { absent: [], recipients: [], arrivals: new Map() };
  for (const participant of new Map(worksheet.participants.map((one) => [one.id, one])).values()) {
    const { id, name, login, arrival } = participant;
    const { work, isTeam, problem } = workOf(participant);
    for (const student of work) unlisted.delete(student);
    if (problem || (work.length === 0 && ids.has(id))) continue;
    const rowId = work[0]?.id ?? id;
    if (work.length === 0) joined.absent.push({ id, name, login });
    else if (!joined.arrivals.get(rowId)?.time) joined.arrivals.set(rowId, arrival);
    joined.recipients.push({
      id,
      name: isTeam || work.length === 0 ? name : work[0].name,
      login,
      layout: 'moodle',
      rowId,
    });
  }
  if (unlisted.size === students.length) {
    throw new UsageError(
      `Nobody in the worksheet ${worksheet.path} has work among the submissions. Download both from the same Moodle assignment.`,
    );
  }
  const isTimed = worksheet.participants.some(({ arrival }) => arrival.time);
  for (const student of unlisted) {
    joined.recipients.push(asRecipient(student));
    if (isTimed && student.layout === 'moodle')
      joined.arrivals.set(student.id, { whyNoTime: 'The worksheet has no row to say when it came' });
  }
  return joined;
}

function listed(recipient: Recipient, { member, ...match }: Match = {}, column?: Column): Listed {
  if (!member) return { ...recipient, ...match };
  const { cells, ...known } = member;
  return { ...recipient, ...match, member: known, canvasGrade: column && cells[column.index] };
}

export function listClass(students: Student[], { worksheet, roster, column }: GivenLists): ClassList {
  const joined: Joined = worksheet
    ? joinWorksheet(worksheet, students)
    : { absent: [], recipients: students.map(asRecipient), arrivals: new Map() };
  const { recipients, ...rest } = joined;
  if (!roster) return { ...rest, students, lists: { worksheet, recipients } };
  const { matches, absent } = matchRoster(roster, joined.recipients);
  if (absent.length === roster.members.length) {
    throw new UsageError(
      `Nobody on the roster ${roster.path} has work among the submissions, by id or by name. Give the roster of this course, or --no-roster.`,
    );
  }
  const names = new Map<string, string>();
  for (const [{ id, layout }, { member }] of matches)
    if (member?.name && (layout === 'plain' || layout === 'canvas')) names.set(id, member.name);
  const taken = new Set([...students, ...joined.absent].map(({ id }) => id));
  const isPlain = students.every(({ layout }) => layout === 'plain' || layout === 'canvas');
  const hasCanvasIds = roster.isFromCanvas || isPlain || [...matches.values()].some(({ canvasId }) => canvasId);
  for (const member of absent) {
    const { name, login, studentNumber, plainNumber } = member;
    const id = freeId(member.id, taken, 'roster');
    const recipient: Recipient = { id, name, layout: 'plain', rowId: id };
    joined.absent.push({ id, name, login, studentNumber });
    joined.recipients.push(recipient);
    matches.set(recipient, { member, canvasId: hasCanvasIds ? plainNumber : undefined });
  }
  return {
    ...rest,
    lists: {
      worksheet,
      column,
      roster: { isFromCanvas: roster.isFromCanvas, names: roster.members.map(({ name }) => name) },
      recipients: recipients.map((one) => listed(one, matches.get(one), column)),
    },
    students: students.map((one) => ({ ...one, name: names.get(one.id) ?? one.name })),
  };
}
