import { portablePath } from '../files/paths.ts';
import { CannotLoad } from './cannot-load.ts';
import type { SourceFile } from './source-files.ts';
import { MAX_SOURCE_FILES } from './source-limits.ts';

/** A file and those that it needs, in the order in which they are found. A loop over `all` also meets those that it adds. */
export class LinkedFiles {
  readonly all: SourceFile[];

  constructor(entry: SourceFile) {
    this.all = [entry];
  }

  /** Adds the file at a real path if it is new, and gives its index. Throws `CannotLoad` at the limit. */
  add(path: string): number {
    const [{ folder, name }] = this.all;
    const known = this.all.findIndex((file) => file.path === path);
    if (known >= 0) return known;
    if (this.all.length === MAX_SOURCE_FILES)
      throw new CannotLoad(`it imports more than ${MAX_SOURCE_FILES} files, which is the limit`, name);
    return this.all.push({ path, folder, name: portablePath(folder, path) }) - 1;
  }
}
