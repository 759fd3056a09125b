import { type Dirent, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fileProblem, UsageError } from '../errors.ts';
import { isWithin } from '../files/paths.ts';
import { isForeign } from '../languages/foreign-files.ts';
import { isSource, LANGUAGES } from '../languages/index.ts';
import { CannotLoad } from '../languages/language.ts';
import { MOST_FOLDER_DEPTH, MOST_FOLDER_ENTRIES, MOST_SOURCE_FILES } from '../languages/source-limits.ts';
import { withCommas } from '../text/show-value.ts';

export interface SubmissionFile {
  path: string;
  /** The submission's folder, with links resolved. Imports may not leave it. */
  folder: string;
  /** Named on the command line, not found in a folder. */
  isNamed: boolean;
  /** A test, a build product or another language: looked at only for an exercise that is found nowhere else. */
  isAside: boolean;
}

const NEVER_A_SOLUTION = /^\.|^__MACOSX$/i;
const ASIDE_FOLDER = /^(tests?|specs?|__tests__|dist|build|out|coverage)$/i;
const ASIDE_FILE = /(^|[._ -])(tests?|spec)([._ -]\d+)?\.\w+$|[a-z](Test|Spec)s?\.\w+$|^tests?[._-]/;

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    throw new UsageError(`Cannot read the folder ${folder}: ${fileProblem(error)}.`);
  }
}

function listFolder(root: string, excluded: string[]): SubmissionFile[] {
  const files: SubmissionFile[] = [];
  let entryCount = 0;
  const visit = (folder: string, depth: number, isAside: boolean): void => {
    if (depth > MOST_FOLDER_DEPTH)
      throw new CannotLoad(`its folders are nested more than ${MOST_FOLDER_DEPTH} deep, which is the limit`);
    for (const entry of entriesOf(folder)) {
      const path = join(folder, entry.name);
      if (++entryCount > MOST_FOLDER_ENTRIES) {
        throw new CannotLoad(
          `it holds more than ${withCommas(MOST_FOLDER_ENTRIES)} files, which is the limit: leave out what is not your solution`,
        );
      }
      const isTooling = LANGUAGES.some((language) => language.isTooling(entry.name));
      if (NEVER_A_SOLUTION.test(entry.name) || isTooling || excluded.includes(path)) continue;
      if (entry.isDirectory()) visit(path, depth + 1, isAside || ASIDE_FOLDER.test(entry.name));
      else if (isSource(entry.name) || isForeign(entry.name)) {
        files.push({
          path,
          folder: root,
          isNamed: false,
          isAside: isAside || isForeign(entry.name) || ASIDE_FILE.test(entry.name),
        });
      }
    }
  };
  visit(root, 0, false);
  if (files.filter(({ path }) => isSource(path)).length > MOST_SOURCE_FILES) {
    throw new CannotLoad(
      `it holds more than ${MOST_SOURCE_FILES} source files, which is the limit: leave out what is not your solution`,
    );
  }
  return files;
}

export function checkExists(path: string): void {
  try {
    statSync(path);
  } catch (error) {
    throw new UsageError(`Cannot grade ${path}: ${fileProblem(error)}. Name a file or a folder.`);
  }
}

/** The files at a path that may hold a solution. `excluded` are real paths of folders that are the instructor's. */
export function listFiles(path: string, excluded: string[]): SubmissionFile[] {
  if (statSync(path).isDirectory()) {
    const root = realpathSync(path);
    return listFolder(
      root,
      excluded.filter((folder) => isWithin(root, folder)),
    );
  }
  const folder = realpathSync(dirname(resolve(path)));
  return [{ path: join(folder, basename(path)), folder, isNamed: true, isAside: false }];
}
