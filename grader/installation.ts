import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import manifest from '../package.json' with { type: 'json' };

export const VERSION: string = manifest.version;

/** This file lies one folder below the package's root both as source (`grader/`) and when built (`dist/`). */
export const PACKAGE_ROOT: string = dirname(dirname(fileURLToPath(import.meta.url)));

export const DIST_FOLDER: string = join(PACKAGE_ROOT, 'dist');
export const PUBLIC_CASES_FOLDER: string = join(PACKAGE_ROOT, 'cases');

/** The version and a hash of the built code. Two installations with one id give the same grades. */
export function buildId(): string {
  return readFileSync(join(DIST_FOLDER, 'build-id.txt'), 'utf8').trim();
}
