// Finds whose work counts for each participant in Moodle's worksheet: their own, or their team's.
import type { Person } from './intake/layouts/types.ts';
import { indexBy, namesAgree } from './people.ts';
import { tidy } from './table.ts';
import type { Participant, Worksheet } from './worksheet.ts';

export interface Found<T> {
  /** One at most, unless there is a problem. */
  work: T[];
  isTeam: boolean;
  /** Why the work may be somebody else's. */
  problem?: string;
  /** Work that has the participant's number, and another name. */
  stranger?: T;
}

/** What Moodle leaves of a team's name in that of its folder, with an ampersand as it is and as HTML writes it. */
const folderNames = (name: string): string[] =>
  [name, name.replace(/&(?!\w+;)/g, '&amp;')].map((one) =>
    tidy(one.replaceAll('_', ' ').replace(/[\p{Cc}&<>"`|':\\/]/gu, '')),
  );

export function workFinder<T extends Person>(
  { participants }: Worksheet,
  students: T[],
): (participant: Participant) => Found<T> {
  const groupsNamed = indexBy([...new Set(participants.map(({ group = '' }) => group))], folderNames);
  const isTeam = ({ name }: Person): boolean => groupsNamed(folderNames(name)).length > 0;
  const teamsNamed = indexBy(students.filter(isTeam), ({ name }) => folderNames(name));
  const individuals = new Map(students.filter((one) => !isTeam(one)).map((one) => [one.id, one]));
  return ({ id, name, identifier, group = '' }) => {
    const teams = teamsNamed(folderNames(group));
    if (teams.length > 0) {
      const alike = groupsNamed(folderNames(group));
      const problem = `Moodle's download does not tell the teams named "${alike.join('" and "')}" apart, so their grades are not filled in. Rename one, and download both files again.`;
      return { work: teams, isTeam: true, problem: teams.length > 1 || alike.length > 1 ? problem : undefined };
    }
    // A team's number is not a participant's, though it may equal one. Blind marking names a folder by the identifier.
    const own = individuals.get(id);
    const isUnnamed = own?.name === id || (name === identifier && group === '');
    const isOwn = own && (isUnnamed || [name, identifier].some((one) => namesAgree(one, own.name)));
    return isOwn ? { work: [own], isTeam: false } : { work: [], isTeam: false, stranger: own };
  };
}
