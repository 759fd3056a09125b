import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { isWithin, portablePath } from '../../files/paths.ts';

/** A submitted file's path from the root of the CI job's checkout. Undefined if it lies outside. */
export function workspacePath(folder: string, file: string | null): string | undefined {
  if (!folder || !file) return undefined;
  const { GITHUB_WORKSPACE, CI_PROJECT_DIR } = process.env;
  const root = realpathSync([GITHUB_WORKSPACE, CI_PROJECT_DIR].find((path) => path && existsSync(path)) ?? '.');
  const path = join(folder, file);
  return isWithin(root, path) ? portablePath(root, path) : undefined;
}
