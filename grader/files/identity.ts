// Which file a path means, where links and letter case let one file have several names.

import { type BigIntStats, fstatSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { unlessItFails } from '../errors.ts';

const MAX_LINKS = 40;

const statsOf = (path: string): BigIntStats | undefined => unlessItFails(() => statSync(path, { bigint: true }));
const realPathOf = (path: string): string => unlessItFails(() => realpathSync.native(path)) ?? resolve(path);
const linkAt = (path: string): string | undefined => unlessItFails(() => readlinkSync(path));

/** Some network drives number every file 0. */
const areOneFile = (a?: BigIntStats, b?: BigIntStats): boolean =>
  a !== undefined && a.ino !== 0n && a.ino === b?.ino && a.dev === b.dev;

export function isSameFile(a: string, b: string): boolean {
  return realPathOf(a) === realPathOf(b) || areOneFile(statsOf(a), statsOf(b));
}

/** Whether `path` is a link to wherever standard output goes, as /dev/stdout is. */
export function isStandardOutput(path: string): boolean {
  const output = unlessItFails(() => fstatSync(process.stdout.fd, { bigint: true }));
  return linkAt(path) !== undefined && areOneFile(statsOf(path), output);
}

/** The ordinary file, present or not, that a link leads to. Any other path stays as it is. */
export function linkedFile(path: string): string {
  if (statsOf(path)?.isFile() === false) return path;
  let target = path;
  for (let count = 0; count < MAX_LINKS; count++) {
    const link = linkAt(target);
    if (link === undefined) return target;
    target = resolve(realPathOf(dirname(target)), link);
  }
  return path;
}
