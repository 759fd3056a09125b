// Sorts the files of a download by student.
import { statSync } from 'node:fs';
import { fileProblem, UsageError } from '../../errors.ts';
import type { Exercise } from '../../model/exercise/types.ts';
import { clutterIn, type Entry, IS_CLUTTER, isFolder, type LeftOut, type Listing } from './entry.ts';
import { listFolder } from './folder.ts';
import type { LayoutName } from './layouts/names.ts';
import type { Person, Placement } from './layouts/types.ts';
import { MAX_DOWNLOAD_FILES } from './limits.ts';
import { isNobodys, LAYOUTS, type Recognised, recognise } from './recognise.ts';
import { listZip } from './zip.ts';

export interface Upload extends Placement {
  entry: Entry;
}

export interface Student extends Person {
  layout: LayoutName;
  /** Of every attempt. */
  uploads: Upload[];
}

export interface Download {
  path: string;
  layout: LayoutName;
  students: Student[];
  /** The files that belong to no student. */
  unplaced: LeftOut[];
  close(): void;
}

export interface DownloadOptions {
  exercises: Exercise[];
  layout?: LayoutName;
  /** Real paths of the instructor's own files and folders. */
  excluded: string[];
}

async function list(path: string, excluded: string[]): Promise<Listing> {
  try {
    return statSync(path).isDirectory() ? listFolder(path, excluded) : await listZip(path, MAX_DOWNLOAD_FILES);
  } catch (error) {
    throw new UsageError(
      `Cannot read the submissions ${path}: ${fileProblem(error)}. Name the zip that the LMS gave, or a folder with a folder or file for each student.`,
    );
  }
}

async function sortByStudent({ layout, root, entries }: Recognised): Promise<Omit<Download, 'path' | 'close'>> {
  const { prepare, ownFiles, label } = LAYOUTS[layout];
  const below = (entry: Entry): Entry => ({ ...entry, path: entry.path.slice(root.length) });
  const place = await prepare(entries.filter((entry) => !isNobodys(entry, root)).map(below));
  const students = new Map<string, Student>();
  const unplaced: LeftOut[] = [];
  const misnamed = layout === 'plain' ? 'it is not a folder, a zip or code' : `it is not named as in ${label}`;
  for (const entry of entries) {
    const { path, refusal } = entry;
    const placement = isNobodys(entry, root) ? undefined : place(below(entry));
    for (const person of placement?.people ?? []) {
      const student = students.get(person.id) ?? { ...person, layout, uploads: [] };
      students.set(person.id, student);
      student.uploads.push({ ...(placement as Placement), entry });
    }
    if (placement) continue;
    if (refusal) unplaced.push({ path, reason: refusal });
    else if (clutterIn(path)) unplaced.push({ path, reason: IS_CLUTTER });
    else if (!isFolder(entry) && !ownFiles?.test(below(entry).path)) unplaced.push({ path, reason: misnamed });
  }
  return { layout, students: [...students.values()], unplaced };
}

export async function openDownload(path: string, { exercises, layout, excluded }: DownloadOptions): Promise<Download> {
  const { entries, close } = await list(path, excluded);
  try {
    const sorted = await sortByStudent(await recognise(entries, exercises, layout));
    if (sorted.students.length > 0) return { ...sorted, path, close };
    const examples = sorted.unplaced.slice(0, 5).map((file) => `\n  ${file.path}: ${file.reason}`);
    throw new UsageError(
      `There is no student's work in ${path}. Name the zip that the LMS gave, or a folder with a folder or file for each student.${examples.join('')}`,
    );
  } catch (error) {
    close();
    throw error;
  }
}
