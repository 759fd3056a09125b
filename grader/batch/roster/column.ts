// Finds the assignment among the columns of Canvas's gradebook export.
import { UsageError } from '../../errors.ts';
import { wordsOf } from '../people.ts';
import { groupedNumberIn, tidy } from '../table.ts';
import type { Roster } from './read.ts';

export interface Column {
  index: number;
  /** As Canvas wrote it, with the assignment's id at the end. */
  heading: string;
  points?: number;
  warnings: string[];
}

export const ASSIGNMENT_ID: RegExp = /\s*\((\d+)\)$/;

const plain = (title: string): string => ` ${wordsOf(title).join(' ')} `;

/** `asked` is the value of --column. Gives nothing for a roster that lists no assignments. */
export function findColumn(roster: Roster, title?: string, asked?: string): Column | undefined {
  const { path, header, points } = roster;
  const all = header
    .map((cell, index) => ({ index, heading: tidy(cell) }))
    .filter(({ heading }) => ASSIGNMENT_ID.test(heading));
  if (all.length === 0 && asked === undefined) return undefined;
  const wanted = plain(asked ?? title ?? '');
  const titleOf = (heading: string): string => plain(heading.replace(ASSIGNMENT_ID, ''));
  const tests: ((heading: string) => boolean)[] = [
    (heading) => [plain(heading), titleOf(heading)].includes(wanted),
    (heading) => asked?.trim() === ASSIGNMENT_ID.exec(heading)?.[1],
  ];
  const named = tests.map((test) => all.filter(({ heading }) => test(heading))).find((some) => some.length > 0);
  const [column, ...others] = named ?? (asked === undefined ? all : []);
  if (!column || others.length > 0) {
    const listed = (named ?? all).map(({ heading }) => `\n  ${heading}`).join('') || ' It has none.';
    throw new UsageError(
      `Cannot tell which column of ${path} is ${asked ?? title ?? 'this assignment'}. Name one of its assignments with --column.${listed}`,
    );
  }
  const warnings = named
    ? []
    : [`${column.heading} is the only assignment in ${path}, so the grades are for that one.`];
  const maximum = groupedNumberIn(points[column.index] ?? '') || undefined;
  if (!maximum)
    warnings.push(`${path} gives no points for ${column.heading}, so the grades for Canvas are not scaled.`);
  return { ...column, points: maximum, warnings };
}
