// Follows a file's includes within the submission's folder.

import { realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isWithin, portablePath } from '../../files/paths.ts';
import { fencedCode } from '../embedded-code.ts';
import { CannotLoad } from '../language.ts';
import { existingFile, type SourceFile, type SourceFiles } from '../source-files.ts';
import { MOST_SOURCE_FILES } from '../source-limits.ts';

export interface NativeFile {
  file: string;
  text: string;
  /** Its includes name the copies. */
  code: string;
  /** It defines what a header declares, so it is compiled along with the entry. */
  isBeside: boolean;
}

const INCLUDE = /^([ \t]*#[ \t]*include[ \t]*)"([^"\n]+)"/gm;

/** The compiler gets copies under these names, and nothing else of the submission's. */
export const copyName = (index: number): string => `submission-${index}`;

/** The first is the entry. Throws `CannotLoad`. */
export function link(entry: SourceFile, sources: SourceFiles): NativeFile[] {
  const { folder } = entry;
  const paths = [entry.path];
  const included = new Set(paths);
  const indexOf = (wanted: string): number | undefined => {
    const found = isWithin(folder, wanted) ? existingFile(wanted) : undefined;
    const path = found && realpathSync(found);
    if (!path || !sources.isOwn(path, folder)) return undefined;
    return paths.includes(path) ? paths.indexOf(path) : paths.push(path) - 1;
  };
  const files: Omit<NativeFile, 'isBeside'>[] = [];
  for (const path of paths) {
    const name = path === entry.path ? entry.name : portablePath(folder, path);
    const text = sources.read({ path, folder, name });
    const own = (/^\s*```/.test(text) || /\.(txt|md)$/i.test(name) ? fencedCode(text) : undefined) ?? text;
    const code = own.replace(INCLUDE, (whole, start, target) => {
      const index = indexOf(join(dirname(path), target.replaceAll('\\', '/')));
      if (index === undefined) return whole;
      included.add(paths[index]);
      for (const ending of ['.c', '.cpp', '.cc']) indexOf(paths[index].replace(/\.h\w*$/i, ending));
      return `${start}"${copyName(index)}"`;
    });
    if (paths.length > MOST_SOURCE_FILES)
      throw new CannotLoad(`it includes more than ${MOST_SOURCE_FILES} files, which is the limit`, entry.name);
    files.push({ file: name, text, code });
  }
  return files.map((file, i) => ({ ...file, isBeside: !included.has(paths[i]) }));
}
