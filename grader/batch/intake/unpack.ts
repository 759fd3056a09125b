// Reads one student's files, and those in their zips, within the limits.
import { isForeign } from '../../languages/foreign-files.ts';
import { isSource } from '../../languages/index.ts';

import { MOST_FILE_BYTES } from '../../languages/source-limits.ts';
import { withCommas } from '../../text/show-value.ts';
import { clutterIn, type Entry, IS_CLUTTER, isFolder, isZip, type LeftOut } from './entry.ts';
import {
  MOST_PATH_BYTES,
  MOST_STUDENT_CODE_BYTES,
  MOST_STUDENT_FILES,
  MOST_STUDENT_ZIP_BYTES,
  MOST_ZIP_DEPTH,
  megabytes,
  Refusal,
} from './limits.ts';
import { listZip } from './zip.ts';

export interface StudentFile {
  path: string;
  bytes: Buffer;
}

/** The student's work as a whole is past a limit. Grading the part that fits would give a false score. */
export class TooLarge extends Error {}

export class Unpacker {
  readonly leftOut: LeftOut[] = [];
  /** Those of `leftOut` that may have held code. */
  readonly refused: (LeftOut & { name: string })[] = [];

  #files = 0;
  #codeBytes = 0;
  #zipBytes = 0;

  /** `name` is the path within the student's work, and `path` the one in the download. Throws `TooLarge`. */
  async unpack(entry: Entry, name: string, path = entry.path, depth = 0): Promise<StudentFile[]> {
    try {
      if (++this.#files > MOST_STUDENT_FILES)
        throw new TooLarge(`it holds more than ${withCommas(MOST_STUDENT_FILES)} files, which is the limit`);
      if (entry.refusal) throw new Refusal(entry.refusal);
      if (clutterIn(name)) return this.#leaveOut(path, IS_CLUTTER);
      if (isFolder(entry) || name === '') return [];
      if (Buffer.byteLength(name) > MOST_PATH_BYTES) throw new Refusal('its path is too long');
      if (isZip(name)) return await this.#unzip(entry, name, path, depth);
      if (/\.(rar|7z|tar|t?gz)$/i.test(name)) throw new Refusal('it is an archive, and only zips are opened');
      if (isSource(name) || /\.json$/i.test(name)) return await this.#read(entry, name, path);
      this.#leaveOut(path, 'it is not JavaScript or TypeScript');
      // Its name is enough for the report to say what is wrong with it.
      return isForeign(name) ? [{ path: name, bytes: Buffer.alloc(0) }] : [];
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.refused.push({ path, name, reason: error.message });
      return this.#leaveOut(path, error.message);
    }
  }

  #leaveOut(path: string, reason: string): [] {
    this.leftOut.push({ path, reason });
    return [];
  }

  async #read(entry: Entry, name: string, path: string): Promise<StudentFile[]> {
    if (entry.size > MOST_FILE_BYTES) {
      const reason = `it is larger than ${megabytes(MOST_FILE_BYTES)}, which is the limit for one file`;
      if (isSource(name)) throw new Refusal(reason);
      return this.#leaveOut(path, reason);
    }
    this.#codeBytes += entry.size;
    if (this.#codeBytes > MOST_STUDENT_CODE_BYTES)
      throw new TooLarge(`it holds more than ${megabytes(MOST_STUDENT_CODE_BYTES)} of code, which is the limit`);
    return [{ path: name, bytes: await entry.read() }];
  }

  async #unzip(entry: Entry, name: string, path: string, depth: number): Promise<StudentFile[]> {
    if (depth >= MOST_ZIP_DEPTH)
      throw new Refusal(`zips are nested more than ${MOST_ZIP_DEPTH} deep, which is the limit`);
    if (this.#zipBytes + entry.size > MOST_STUDENT_ZIP_BYTES)
      throw new Refusal(`it passes ${megabytes(MOST_STUDENT_ZIP_BYTES)}, which is the limit for a student's zips`);
    this.#zipBytes += entry.size;
    const { entries } = await listZip(await entry.read(), MOST_STUDENT_FILES);
    const folder = name.replace(/\.zip$/i, '');
    const files: StudentFile[] = [];
    for (const inner of entries)
      files.push(...(await this.unpack(inner, `${folder}/${inner.path}`, `${path}/${inner.path}`, depth + 1)));
    return files;
  }
}
