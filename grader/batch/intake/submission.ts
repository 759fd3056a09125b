// What one student handed in, as the files to grade.

import { fileProblem } from '../../errors.ts';
import { isSource } from '../../languages/index.ts';
import type { Exercise } from '../../model/exercise/types.ts';
import { portableName } from '../portable-name.ts';
import type { Student } from './download.ts';
import { compareText, isFolder, type LeftOut } from './entry.ts';
import { keepLatest, newestFirst, type Unpacked } from './latest.ts';
import type { Layout } from './layouts/types.ts';
import { type StudentFile, TooLarge, Unpacker } from './unpack.ts';

export interface Submission {
  files: StudentFile[];
  late?: boolean;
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

const MOST_NOTES = 5;

/** Gives paths that every system can hold, and that differ even where letter case does not count. */
function withPortablePaths(files: StudentFile[]): StudentFile[] {
  const paths = files.map(({ path }) => path.split('/').map(portableName));
  const taken = new Set(paths.flatMap((parts) => parts.map((_, i) => parts.slice(0, i).join('/').toLowerCase())));
  const renamed = files.map(({ bytes }, i) => {
    let path = paths[i].join('/');
    for (let copy = 2; taken.has(path.toLowerCase()); copy++)
      path = paths[i].join('/').replace(/(\.\w+)?$/, ` (${copy})$1`);
    taken.add(path.toLowerCase());
    return { path, bytes };
  });
  return renamed.sort((a, b) => compareText(a.path, b.path));
}

export async function readSubmission(student: Student, layout: Layout, exercises: Exercise[]): Promise<Submission> {
  const uploads = student.uploads.toSorted(newestFirst);
  const current = uploads.filter(({ attempt }) => layout.accumulates || attempt === uploads[0].attempt);
  const late = uploads[0].late === undefined ? undefined : uploads.some((upload) => upload.late);
  const doubts = uploads.length > 1 ? [...new Set(uploads.flatMap(({ doubt }) => doubt ?? []))] : [];
  const unpacker = new Unpacker();
  const unpacked: Unpacked[] = [];
  try {
    for (const upload of current) unpacked.push({ ...upload, files: await unpacker.unpack(upload.entry, upload.file) });
  } catch (error) {
    const nothing = { files: [], late, leftOut: [], notes: [], doubts };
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
  const [refused] = unpacker.refused;
  if (refused && !files.some(({ path }) => isSource(path)))
    return {
      files: [],
      late,
      leftOut,
      notes: [],
      doubts,
      refusal: `${refused.name || refused.path}: ${refused.reason}`,
    };
  const notes = unpacker.refused.slice(0, MOST_NOTES).map(({ name, reason }) => `${name} was left out: ${reason}.`);
  return { files: withPortablePaths(files), late, leftOut, notes, doubts };
}
