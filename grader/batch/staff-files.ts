// Reads the worksheet and the overrides, so that a mistake in either is told before any grading.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { UsageError } from '../errors.ts';
import type { Assignment } from '../model/assignment/types.ts';
import type { Person } from './intake/layouts/types.ts';
import type { Remembered, ResultsFolder } from './out/folder.ts';
import { OVERRIDES_FILE, SUMMARY_FILES } from './out/names.ts';
import { type Overrides, readOverrides } from './overrides.ts';
import { absentFrom, readWorksheet, type Worksheet } from './worksheet.ts';

/** False is for `--no-…`. */
export type StaffFlags = { [Purpose in keyof Remembered]: string | false };

export interface StaffFiles {
  worksheet?: Worksheet;
  /** Those in the worksheet who handed nothing in. */
  absent: Person[];
  overrides: Overrides['byStudent'];
  warnings: string[];
}

/** A flag that is left off a later run must not undo the staff's scores, or leave Moodle's file out of date. */
export function findStaffFiles(flags: StaffFlags, folder: ResultsFolder): Remembered {
  const paths: Remembered = {};
  for (const purpose of ['overrides', 'worksheet'] as const) {
    const path = flags[purpose] ?? folder.remembered(purpose);
    if (!path) continue;
    if (flags[purpose] === undefined && !existsSync(path)) {
      throw new UsageError(
        `The last run used --${purpose} ${path}, which is gone. Say where it is now, or give --no-${purpose}.`,
      );
    }
    if (Object.values(SUMMARY_FILES).some((name) => resolve(folder.path, name) === resolve(path)))
      throw new UsageError(`--${purpose} ${path} is a file that the batch writes. Give a copy under another name.`);
    paths[purpose] = path;
  }
  return paths;
}

export function readStaffFiles(paths: Remembered, out: string, assignment: Assignment, students: Person[]): StaffFiles {
  const worksheet = paths.worksheet === undefined ? undefined : readWorksheet(paths.worksheet);
  const absent = worksheet ? absentFrom(worksheet, students) : [];
  const ids = [...students, ...absent].map(({ id }) => id);
  const usual = join(out, OVERRIDES_FILE);
  const hasUsual = existsSync(usual);
  const path = paths.overrides ?? (hasUsual ? usual : undefined);
  if (path === undefined) return { worksheet, absent, overrides: new Map(), warnings: [] };
  const { byStudent, warnings } = readOverrides(path, assignment, ids);
  if (hasUsual && resolve(usual) !== resolve(path)) warnings.push(`${usual} is not used, because ${path} is.`);
  return { worksheet, absent, overrides: byStudent, warnings };
}
