// What one student handed in, as the files to grade.

import { fileProblem } from '../../errors.ts';
import { isSource } from '../../languages/index.ts';
import type { Arrival } from '../../late/deadline.ts';
import type { Exercise } from '../../model/exercise/types.ts';
import { portableName } from '../portable-name.ts';
import type { Student, Upload } from './download.ts';
import { clutterIn, compareText, isFolder, type LeftOut } from './entry.ts';
import { keepLatest, newestFirst, type Unpacked } from './latest.ts';
import type { Layout } from './layouts/types.ts';
import { MAX_DOCUMENT_BYTES } from './limits.ts';
import { type StudentFile, TooLarge, Unpacker, type Unread } from './unpack.ts';
import { withImportedNames } from './zip-names.ts';

export interface Submission {
  files: StudentFile[];
  arrival: Arrival;
  /** False for a folder that is empty, or holds only what a tool made. */
  isHandedIn: boolean;
  unread: Unread[];
  leftOut: LeftOut[];
  /** For the student: what was refused, and why. */
  notes: string[];
  /** For staff. */
  doubts: string[];
  /** Why nothing can be graded, if the work is the cause. */
  refusal?: string;
  /** Why nothing can be graded, if this machine is the cause. */
  fault?: string;
}

const MAX_NOTES = 5;

/** Gives paths that every system can hold, and that differ even where letter case does not count. */
function withPortablePaths(files: StudentFile[]): StudentFile[] {
  const paths = files.map(({ path }) => path.split('/').map(portableName));
  const taken = new Set(paths.flatMap((parts) => parts.map((_, i) => parts.slice(0, i).join('/').toLowerCase())));
  const renamed = files.map((file, i) => {
    let path = paths[i].join('/');
    for (let copy = 2; taken.has(path.toLowerCase()); copy++)
      path = paths[i].join('/').replace(/(\.\w+)?$/, ` (${copy})$1`);
    taken.add(path.toLowerCase());
    return { ...file, path };
  });
  return renamed.sort((a, b) => compareText(a.path, b.path));
}

/** The work came with the last of its code, whatever else was uploaded after that. */
function arrivalOf(uploads: Upload[], kept: Unpacked[]): Arrival {
  const withCode = kept.filter(({ files }) => files.some(({ path }) => isSource(path)));
  const [{ time, whyNoTime, late }] = [...withCode, ...uploads];
  return { time, whyNoTime, late: late === undefined ? undefined : uploads.some((upload) => upload.late) };
}

export async function readSubmission(student: Student, layout: Layout, exercises: Exercise[]): Promise<Submission> {
  const uploads = student.uploads.toSorted(newestFirst);
  const current = uploads.filter(({ attempt }) => layout.accumulates || attempt === uploads[0].attempt);
  const doubts = uploads.length > 1 ? [...new Set(uploads.flatMap(({ doubt }) => doubt ?? []))] : [];
  const isHandedIn = uploads.some(({ entry }) => !isFolder(entry) && !clutterIn(entry.path));
  const nothing = {
    files: [],
    arrival: arrivalOf(uploads, []),
    isHandedIn,
    unread: [],
    leftOut: [],
    notes: [],
    doubts,
  };
  const unpacker = new Unpacker();
  const unpacked: Unpacked[] = [];
  try {
    for (const upload of current) {
      const { entry, file, pasted } = upload;
      unpacked.push({
        ...upload,
        files: await (pasted ? unpacker.unpackPasted(entry, file, pasted) : unpacker.unpack(entry, file)),
      });
    }
  } catch (error) {
    if (!(error instanceof TooLarge)) return { ...nothing, fault: `the files cannot be read: ${fileProblem(error)}` };
    const leftOut = uploads.map(({ entry }) => ({
      path: entry.path,
      reason: `the submission is refused: ${error.message}`,
    }));
    return { ...nothing, leftOut, refusal: error.message };
  }
  const { kept, files } = keepLatest(unpacked, exercises);
  const counted = new Set(kept.map(({ entry }) => entry));
  const replaced = uploads
    .filter(({ entry, file }) => !counted.has(entry) && file !== '' && !isFolder(entry))
    .map(({ entry }) => ({ path: entry.path, reason: 'a later upload counts in its place' }));
  const leftOut = [...unpacker.leftOut, ...replaced];
  const { unread } = unpacker;
  const refused = unread.filter(({ isRefused }) => isRefused);
  if (refused.length > 0 && !files.some(({ path }) => isSource(path)))
    return { ...nothing, leftOut, refusal: `${refused[0].name || refused[0].path}: ${refused[0].reason}` };
  return {
    ...nothing,
    files: withPortablePaths(withImportedNames(files)),
    arrival: arrivalOf(uploads, kept),
    unread,
    leftOut,
    notes: refused.slice(0, MAX_NOTES).map(({ name, reason }) => `${name} was left out: ${reason}.`),
  };
}

/** The files that only a person can read, as far as they fit the limit. A damaged one is left out. */
export async function documentsOf({ unread }: Submission): Promise<StudentFile[]> {
  const documents: StudentFile[] = [];
  let room = MAX_DOCUMENT_BYTES;
  for (const { name, size = 0, read } of unread) {
    const bytes = size <= room && (await read?.().catch(() => undefined));
    if (!bytes) continue;
    room -= bytes.length;
    documents.push({ path: name, bytes });
  }
  return withPortablePaths(documents);
}
