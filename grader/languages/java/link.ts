// Finds the files of the submission that a file needs, by the names of the types that they declare.

import { readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isWithin, portablePath } from '../../files/paths.ts';
import { CannotLoad } from '../cannot-load.ts';
import { unfenced } from '../embedded-code.ts';
import { LinkedFiles } from '../linked-files.ts';
import { existingFile, type SourceFile, type SourceFiles } from '../source-files.ts';
import { MAX_SOURCE_FILES } from '../source-limits.ts';

export interface JavaFile {
  file: string;
  text: string;
  /** For the compiler, which names a class after its file if the file declares none. */
  name: string;
  code: string;
}

const COMMENTS_AND_TEXTS = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;

const bare = (code: string): string => code.replace(COMMENTS_AND_TEXTS, ' ');
const typesDeclaredIn = (code: string): string[] =>
  [...bare(code).matchAll(/(?<![.\w])(?:class|interface|enum|record)\s+([\w$]+)/g)].map(([, name]) => name);

/** Its own folder, and those of the packages that it imports, below any folder on the way up. */
function foldersFor({ path, folder }: SourceFile, code: string): string[] {
  const packages = [...bare(code).matchAll(/\bimport\s+(?:static\s+)?(?!javax?\.)((?:[a-z_]\w*\.)+)/g)];
  const roots = [dirname(path)];
  for (const root of roots) if (root !== folder && isWithin(folder, dirname(root))) roots.push(dirname(root));
  return [roots[0], ...packages.flatMap(([, name]) => roots.map((root) => join(root, ...name.split('.'))))];
}

function sourcesIn(directory: string, { folder }: SourceFile, sources: SourceFiles): SourceFile[] {
  try {
    return readdirSync(directory)
      .filter((name) => /\.java$/i.test(name))
      .sort()
      .flatMap((name) => existingFile(join(directory, name)) ?? [])
      .map((path) => ({ path: realpathSync(path), folder, name: portablePath(folder, path) }))
      .filter(({ path }) => sources.isOwn(path, folder))
      .slice(0, MAX_SOURCE_FILES);
  } catch {
    return [];
  }
}

function readFile(file: SourceFile, sources: SourceFiles): JavaFile {
  const text = sources.read(file);
  const code = unfenced(file.name, text);
  // Online judges that ask for a `Solution` import these for it.
  const isForJudge = /\bclass\s+Solution\b/.test(code) && !/\b(import|package)\s/.test(bare(code));
  const name = basename(file.name)
    .replace(/\..*/, '')
    .replace(/^(?=\d|$)|\W/g, '_');
  return { file: file.name, text, name, code: isForJudge ? `import java.util.*; ${code}` : code };
}

function declares(file: SourceFile, type: string, sources: SourceFiles): boolean {
  try {
    return typesDeclaredIn(sources.read(file)).includes(type);
  } catch (error) {
    if (error instanceof CannotLoad) return false;
    throw error;
  }
}

/** The first is the entry. Throws `CannotLoad`. */
export function link(entry: SourceFile, sources: SourceFiles): JavaFile[] {
  const files = new LinkedFiles(entry);
  const linked = [readFile(entry, sources)];
  for (const [i, file] of files.all.entries()) {
    const { code } = linked[i];
    const nearby = foldersFor(file, code)
      .flatMap((directory) => sourcesIn(directory, file, sources))
      .filter(({ path }) => !files.all.some((one) => one.path === path));
    const words = new Set(nearby.length > 0 ? bare(code).match(/(?<![\w$])[A-Z][\w$]*(?=\s*[.(<[]|\s+[\w{])/g) : []);
    for (const word of words) {
      if (linked.some((one) => typesDeclaredIn(one.code).includes(word))) continue;
      const likeliest = nearby.toSorted(
        (a, b) => Number(basename(b.name) === `${word}.java`) - Number(basename(a.name) === `${word}.java`),
      );
      const found = likeliest.find((one) => declares(one, word, sources));
      if (found && files.add(found.path) === linked.length) linked.push(readFile(found, sources));
    }
  }
  return linked;
}
