// Reads the roster, the worksheet and the overrides, so that a mistake in any is told before any grading.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../errors.ts';
import { isSameFile } from '../files/identity.ts';
import type { Assignment } from '../model/assignment/types.ts';
import { type ClassList, listClass } from './class-list.ts';
import type { Student } from './intake/download.ts';
import type { ResultsFolder } from './out/folder.ts';
import { OVERRIDES_FILE, SUMMARY_FILES } from './out/names.ts';
import { STAFF_FILES, type StaffPaths } from './out/types.ts';
import { type Overrides, readOverrides } from './overrides.ts';
import { findColumn } from './roster/column.ts';
import { readRoster } from './roster/read.ts';
import { readWorksheet } from './worksheet.ts';

/** False is for `--no-…`. */
export type StaffFlags = { [Purpose in keyof StaffPaths]: string | false } & { column?: string };

export interface StaffChoices extends StaffPaths {
  /** The assignment's, in the roster. */
  column?: string;
}

export interface StaffFiles {
  list: ClassList;
  overrides: Overrides['byStudent'];
  dates: Overrides['dates'];
  warnings: string[];
}

/** A flag that is left off a later run must not undo the staff's scores, or leave an LMS's file out of date. */
export function findStaffFiles(flags: StaffFlags, folder: ResultsFolder): StaffChoices {
  const paths: StaffPaths = {};
  for (const purpose of STAFF_FILES) {
    const path = flags[purpose] ?? folder.remembered(purpose);
    if (!path) continue;
    if (flags[purpose] === undefined && !existsSync(path)) {
      throw new UsageError(
        `The last run used --${purpose} ${path}, which is gone. Say where it is now, or give --no-${purpose}.`,
      );
    }
    if (Object.values(SUMMARY_FILES).some((name) => isSameFile(join(folder.path, name), path)))
      throw new UsageError(`--${purpose} ${path} is a file that the batch writes. Give a copy under another name.`);
    paths[purpose] = path;
  }
  if (flags.column !== undefined && !paths.roster)
    throw new UsageError("--column names a column of Canvas's gradebook export. Give that with --roster.");
  return { ...paths, column: paths.roster && (flags.column ?? folder.lastColumn) };
}

export function readStaffFiles(
  choices: StaffChoices,
  out: string,
  assignment: Assignment,
  students: Student[],
): StaffFiles {
  const names = students.map(({ name }) => name);
  const worksheet = choices.worksheet === undefined ? undefined : readWorksheet(choices.worksheet, names);
  const roster = choices.roster === undefined ? undefined : readRoster(choices.roster, students);
  const column = roster && findColumn(roster, assignment.title, choices.column);
  const list = listClass(students, { worksheet, roster, column });
  const warnings = [...(roster?.warnings ?? []), ...(column?.warnings ?? [])];
  const usual = join(out, OVERRIDES_FILE);
  const hasUsual = existsSync(usual);
  const path = choices.overrides ?? (hasUsual ? usual : undefined);
  if (path === undefined) return { list, overrides: new Map(), dates: new Map(), warnings };
  const overrides = readOverrides(
    path,
    assignment,
    [...students, ...list.absent].map(({ id }) => id),
  );
  warnings.push(...overrides.warnings);
  if (hasUsual && !isSameFile(usual, path)) warnings.push(`${usual} is not used, because ${path} is.`);
  return { list, overrides: overrides.byStudent, dates: overrides.dates, warnings };
}
