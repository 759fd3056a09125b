import { dirname, isAbsolute, relative, sep } from 'node:path';

/** Whether `path` is `folder` or lies below it. Resolve links first where they matter. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** A relative path with forward slashes, as reports give it on every system. */
export function portablePath(folder: string, path: string): string {
  return relative(folder, path).split(sep).join('/');
}

/** The deepest folder that holds every path. Nothing if they lie on several drives. */
export function commonFolder(paths: string[]): string | undefined {
  for (let folder = dirname(paths[0] ?? '.'); ; folder = dirname(folder)) {
    if (paths.every((path) => isWithin(folder, path))) return folder;
    if (folder === dirname(folder)) return undefined;
  }
}
