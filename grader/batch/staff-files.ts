// Reads the roster, the worksheet and the overrides, so that a mistake in any is told before any grading.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../errors.ts';
import { isSameFile } from '../files/identity.ts';
import { readBytes } from '../files/json.ts';
import { readDeadline } from '../late/deadline.ts';
import type { Assignment } from '../model/assignment/types.ts';
import { type ClassList, listClass } from './class-list.ts';
import type { Student } from './intake/download.ts';
import type { ResultsFolder } from './out/folder.ts';
import { OVERRIDES_FILE, SUMMARY_FILES } from './out/names.ts';
import { STAFF_FILES, type StaffPaths } from './out/types.ts';
import { bytesIfThere, overridesIn } from './overrides/file.ts';
import type { Overrides } from './overrides/read.ts';
import { knownIn } from './overrides/whose.ts';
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
  /** Where the overrides are, or will be. */
  overridesPath: string;
  /** As they were when the run began. */
  overrides: Overrides;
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
  const overridesPath = choices.overrides ?? usual;
  if (existsSync(usual) && !isSameFile(usual, overridesPath))
    warnings.push(`${usual} is not used, because ${overridesPath} is.`);
  const bytes = choices.overrides === undefined ? bytesIfThere(usual) : readBytes(overridesPath, 'the overrides');
  const people = knownIn(list.lists, [...list.students, ...list.absent]);
  const overrides = overridesIn(bytes, overridesPath, { assignment, people, deadline: readDeadline(assignment) });
  return { list, overridesPath, overrides, warnings };
}
