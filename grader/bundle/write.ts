import { readFileSync, type Stats, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Zippable, zipSync } from 'fflate';
import { fileProblem, UsageError } from '../errors.ts';
import { writeWhole } from '../files/write.ts';
import type { Files } from './types.ts';

const MAX_NAMES_SHOWN = 5;
const UNIX = 3;
const REGULAR_FILE = 0o100000;

const modeOf = (bytes: Buffer): number => (bytes.toString('latin1', 0, 2) === '#!' ? 0o755 : 0o644);

const sortedBytes = (files: Files): [name: string, bytes: Buffer][] =>
  Object.keys(files)
    .sort()
    .map((name) => [name, Buffer.from(files[name])]);

/** The same files give the same bytes. */
export function zipOf(files: Files): Uint8Array {
  // A zip stores local time, so a local date reads the same in every time zone.
  const mtime = new Date(2000, 0, 1, 12);
  const entries: Zippable = {};
  for (const [name, bytes] of sortedBytes(files))
    entries[name] = [bytes, { mtime, os: UNIX, attrs: (REGULAR_FILE | modeOf(bytes)) * 2 ** 16 }];
  return zipSync(entries);
}

function existing(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw new UsageError(`Cannot write into ${dirname(path)}: ${fileProblem(error)}. Choose another --out.`);
  }
}

/** Writes nothing if a different file is in the way, unless `force` is set. Gives the paths that it replaced. */
export function writeFiles(folder: string, files: Files, force: boolean): string[] {
  const planned = sortedBytes(files).flatMap(([name, bytes]) => {
    const path = join(folder, name);
    const there = existing(path);
    if (there && !there.isFile()) throw new UsageError(`${path} is there, and is not a file. Choose another --out.`);
    return there && readFileSync(path).equals(bytes) ? [] : { path, bytes, isTaken: there !== undefined };
  });
  const taken = planned.filter(({ isTaken }) => isTaken).map(({ path }) => path);
  if (taken.length > 0 && !force) {
    const more = taken.length > MAX_NAMES_SHOWN ? ` and ${taken.length - MAX_NAMES_SHOWN} more` : '';
    throw new UsageError(
      `Nothing was written, because that would replace ${taken.slice(0, MAX_NAMES_SHOWN).join(', ')}${more}. Choose another --out, or add --force.`,
    );
  }
  for (const { path, bytes } of planned) writeWhole(path, bytes, modeOf(bytes));
  return taken;
}
