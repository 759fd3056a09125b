// Temporary folders. They hold students' code, so each is named for its process, and none outlasts that for long.

import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { unlessItFails } from '../errors.ts';
import { isWithin } from './paths.ts';
import { hasEnded, thisMachine } from './processes.ts';

const prefix = (): string =>
  `dp-grader-scratch-${createHash('sha256').update(thisMachine()).digest('hex').slice(0, 8)}-`;

const remove = (folder: string): void => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });

/** Makes an empty folder that only this user can read. The caller removes it. */
export const makeScratchFolder = (): string => mkdtempSync(join(tmpdir(), `${prefix()}${process.pid}-`));

/** Lends an empty folder that only this user can read. */
export async function withScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = makeScratchFolder();
  try {
    return await work(folder);
  } finally {
    remove(folder);
  }
}

/** Removes the folders of every process that has ended, and of those in `ending`. */
export function sweepScratchFolders(ending: (number | undefined)[] = []): void {
  const form = new RegExp(`^${prefix()}(\\d+)-`);
  // A folder that is another user's, or is in use, must not stop a grading.
  unlessItFails(() => {
    for (const name of readdirSync(tmpdir())) {
      const pid = Number(form.exec(name)?.[1]);
      if (pid && (ending.includes(pid) || hasEnded(pid))) unlessItFails(() => remove(join(tmpdir(), name)));
    }
  });
}

export function writeFiles(folder: string, files: { path: string; bytes: Uint8Array }[]): void {
  for (const { path, bytes } of files) {
    const target = resolve(folder, path);
    if (!isWithin(folder, target)) throw new Error(`the path ${path} leads out of its folder`);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, bytes);
  }
}
