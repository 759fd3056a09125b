import { closeSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileProblem, UsageError } from '../errors.ts';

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
    renameSync(draft, path);
  } catch (error) {
    if (isDrafted) rmSync(draft, { force: true });
    throw new UsageError(`Cannot write ${path}: ${fileProblem(error)}.`, { cause: error });
  }
}
