import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { isWithin } from './paths.ts';

/** Lends an empty folder that only this user can read. */
export async function withScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'dp-grader-scratch-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

export function writeFiles(folder: string, files: { path: string; bytes: Uint8Array }[]): void {
  for (const { path, bytes } of files) {
    const target = resolve(folder, path);
    if (!isWithin(folder, target)) throw new Error(`the path ${path} leads out of its folder`);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, bytes);
  }
}
