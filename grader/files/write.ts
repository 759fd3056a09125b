import { closeSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileProblem, isHeldOpen, UsageError } from '../errors.ts';

const RETRY_PAUSES_MS = [10, 30, 100, 300, 600, 1000];

/** On Windows a virus scanner or an indexer holds a file for a moment after it has changed. */
export function renameWhenFree(from: string, to: string): void {
  for (const pause of RETRY_PAUSES_MS) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      if (!isHeldOpen(error)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  renameSync(from, to);
}

/** Writes a file whole or not at all, making its folder first. A kill or a full disk leaves the old one as it was. */
export function writeWhole(path: string, content: string | Uint8Array, mode?: number): void {
  const draft = join(dirname(path), `.${basename(path).slice(0, 60)}.${process.pid}.tmp`);
  let isDrafted = false;
  try {
    // A device or a pipe, such as /dev/stdout, must not be replaced.
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) {
      writeFileSync(path, content);
      return;
    }
    mkdirSync(dirname(path), { recursive: true });
    const descriptor = openSync(draft, 'w', mode);
    isDrafted = true;
    try {
      writeFileSync(descriptor, content);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameWhenFree(draft, path);
  } catch (error) {
    if (isDrafted) rmSync(draft, { force: true });
    throw new UsageError(`Cannot write ${path}: ${fileProblem(error)}.`, { cause: error });
  }
}
