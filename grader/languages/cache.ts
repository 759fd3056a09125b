// What a language builds on first use, such as a compiled harness.

import { createHash } from 'node:crypto';
import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
} from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { renameWhenFree } from '../files/write.ts';
import { account } from '../sandbox/launch.ts';
import { MissingEngine } from './cannot-load.ts';

/** What is in it gets run, so nobody else may have made it, or be able to write there. */
function isUsable(folder: string): boolean {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o755 });
    accessSync(folder, constants.W_OK);
    const { uid, mode } = lstatSync(realpathSync(folder));
    return process.getuid === undefined || (uid === process.getuid() && (mode & 0o022) === 0);
  } catch {
    return false;
  }
}

export function cacheFolder(): string {
  const { GRADE_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const inHome = join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache'), 'dp-grader');
  // Another account cannot read this one's home.
  const options = [...(account().uid ? [] : [inHome]), join(tmpdir(), `dp-grader-cache-${process.getuid?.() ?? ''}`)];
  const folder = (GRADE_CACHE ? [GRADE_CACHE] : options).find(isUsable);
  if (folder) return realpathSync(folder);
  throw new MissingEngine('there is no folder to build in. Set GRADE_CACHE to one that only you can write to');
}

export const contentsOf = (folder: string, wanted = /./): string[] =>
  readdirSync(folder)
    .filter((name) => wanted.test(name))
    .sort()
    .map((name) => readFileSync(join(folder, name), 'utf8'));

/**
 * The folder that `build` fills for these inputs. It is built apart and then moved into place, so gradings that start
 * at once may each build it, and none sees half of it.
 */
export async function cached(
  name: string,
  inputs: unknown[],
  build: (folder: string) => Promise<void>,
): Promise<string> {
  const root = cacheFolder();
  const folder = join(
    root,
    `${name}-${createHash('sha256').update(JSON.stringify(inputs)).digest('hex').slice(0, 16)}`,
  );
  if (existsSync(folder)) return folder;
  const draft = mkdtempSync(join(root, 'draft-'));
  try {
    await build(draft);
    for (const path of [draft, ...readdirSync(draft, { recursive: true }).map((one) => join(draft, String(one)))])
      chmodSync(path, 0o755);
    // Windows refuses a folder that exists with the same error as one that is held, and no wait would mend that.
    if (!existsSync(folder)) renameWhenFree(draft, folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true, maxRetries: 3 });
  }
  return folder;
}
