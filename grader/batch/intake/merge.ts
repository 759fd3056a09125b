// Makes one class of several downloads.
import { UsageError } from '../../errors.ts';
import { personText } from '../rows.ts';
import type { Download, Student, Upload } from './download.ts';
import { isFolder, type LeftOut } from './entry.ts';
import { LAYOUTS } from './recognise.ts';

export interface Downloads extends Pick<Download, 'students' | 'unplaced'> {
  /** A student's files in a download that another has replaced. */
  replaced: LeftOut[];
  warnings: string[];
}

const identity = ({ file, attempt, serial }: Upload): string => JSON.stringify([file, attempt, serial]);
const filesOf = ({ uploads }: Student): Upload[] => uploads.filter(({ entry }) => !isFolder(entry));
const lastSerial = ({ uploads }: Student): number => Math.max(...uploads.map(({ serial = 0 }) => serial));
const isDated = ({ uploads }: Student): boolean => uploads.every(({ attempt }) => attempt !== undefined);

/** Ids mean nothing from one LMS to another. A plain folder may stand beside any, for work that came by other ways. */
function checkOneLms(downloads: Download[]): void {
  const [first, ...others] = downloads.filter(({ layout }) => layout !== 'plain');
  const other = others.find(({ layout }) => layout !== first.layout);
  if (other) {
    throw new UsageError(
      `${first.path} is ${LAYOUTS[first.layout].label}, and ${other.path} is ${LAYOUTS[other.layout].label}, so their ids could be mixed up. Grade each into a folder of its own.`,
    );
  }
}

/** Where the names say which work is later, that counts. Otherwise it is that in the download which is named last. */
export function mergeDownloads(downloads: Download[]): Downloads {
  checkOneLms(downloads);
  const students = new Map<string, Student>();
  const replaced: LeftOut[] = [];
  const warnings: string[] = [];
  const join = (earlier: Student, later: Student, path: string): Student => {
    if (isDated(earlier) && isDated(later)) {
      const uploads = new Map([...earlier.uploads, ...later.uploads].map((upload) => [identity(upload), upload]));
      return { ...earlier, uploads: [...uploads.values()] };
    }
    const isNumbered = lastSerial(earlier) > 0 && lastSerial(later) > 0;
    const isOlder = filesOf(later).length === 0 || (isNumbered && lastSerial(later) < lastSerial(earlier));
    const [dropped, kept] = isOlder ? [later, earlier] : [earlier, later];
    const same = new Set(filesOf(kept).map(({ entry }) => `${entry.size} ${entry.checksum} ${entry.path}`));
    const lost = filesOf(dropped).filter(({ entry }) => !same.has(`${entry.size} ${entry.checksum} ${entry.path}`));
    for (const { entry } of lost)
      replaced.push({ path: entry.path, id: kept.id, reason: 'the work in another download counts in its place' });
    if (lost.length > 0 && !isOlder && !isNumbered)
      warnings.push(
        `${personText(earlier)} has work in two downloads. That in ${path} counts, since it is named later.`,
      );
    return { ...(earlier.layout === 'plain' ? later : earlier), uploads: kept.uploads };
  };
  for (const { path, students: some } of downloads) {
    for (const student of some) {
      const earlier = students.get(student.id);
      students.set(student.id, earlier ? join(earlier, student, path) : student);
    }
  }
  return {
    students: [...students.values()],
    unplaced: downloads.flatMap(({ unplaced }) => unplaced),
    replaced,
    warnings,
  };
}
