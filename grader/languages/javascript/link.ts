// Follows a file's imports within the submission's folder.

import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { isWithin, portablePath } from '../../files/paths.ts';
import type { Refusal } from '../../sandbox/protocol.ts';
import { CannotLoad } from '../language.ts';
import type { SourceFile, SourceFiles } from '../source-files.ts';
import { MOST_SOURCE_FILES } from '../source-limits.ts';
import { isScript } from './file-names.ts';
import { type LinkedModule, MeteredSource } from './meter/metered-source.ts';
import { type ParsedModule, parseModule } from './meter/parse.ts';
import { SourceError } from './meter/source-error.ts';
import { importedName, walk } from './meter/syntax.ts';
import { explainSyntaxError } from './syntax-errors.ts';

const EXTENSIONS = ['.ts', '.js', '.mts', '.mjs', '.cts', '.cjs', '.json'];

/** Students on macOS and Windows get away with the wrong letter case, so they must here too. */
function existingFile(path: string): string | undefined {
  try {
    const same = (name: string): boolean => name.normalize().toLowerCase() === basename(path).normalize().toLowerCase();
    const found = existsSync(path)
      ? path
      : join(dirname(path), readdirSync(dirname(path)).find(same) ?? basename(path));
    return statSync(found).isFile() ? found : undefined;
  } catch {
    return undefined;
  }
}

function resolveImport(base: string): string | undefined {
  const spellings = [
    base,
    base.replace(/\.([cm]?)js$/, '.$1ts'),
    ...EXTENSIONS.flatMap((end) => [base + end, join(base, `index${end}`)]),
  ];
  for (const spelling of spellings) {
    const found = existingFile(spelling);
    if (found && (isScript(found) || /\.json$/i.test(found))) return realpathSync(found);
  }
  return undefined;
}

function follow(specifier: string, { path, folder }: SourceFile, sources: SourceFiles): string | Refusal {
  const base = resolve(dirname(path), specifier.replaceAll('\\', '/'));
  // Nothing outside is looked at, so that the message cannot tell whether a file exists there.
  const target = isWithin(folder, base) && !specifier.startsWith('file:') ? resolveImport(base) : base;
  if (target === undefined) return { cause: 'import', message: `it imports ${specifier}, which was not handed in` };
  if (!specifier.startsWith('file:') && sources.isOwn(target, folder)) return target;
  return {
    cause: 'import',
    message: `it imports ${specifier}, which is outside the submission's own files: put what it needs in the folder that is graded`,
  };
}

async function parseFile(name: string, text: string): Promise<ParsedModule> {
  try {
    return await parseModule(name, isScript(name) ? text : `module.exports=${text}`);
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    throw Object.assign(explainSyntaxError(error, text, name), { text });
  }
}

/** Files that many others import are parsed once for each submission. */
const parsedBefore = new WeakMap<SourceFiles, Map<string, ParsedModule>>();

/** Throws `CannotLoad`. */
export async function link(entry: SourceFile, sources: SourceFiles): Promise<MeteredSource> {
  const { folder } = entry;
  const known = parsedBefore.get(sources) ?? new Map<string, ParsedModule>();
  parsedBefore.set(sources, known);
  const paths = [entry.path];
  const modules: LinkedModule[] = [];
  for (const path of paths) {
    const file = path === entry.path ? entry : { path, folder, name: portablePath(folder, path) };
    const text = sources.read(file);
    const parsed = known.get(path) ?? (await parseFile(file.name, text));
    known.set(path, parsed);
    const imports: LinkedModule['imports'] = {};
    walk(parsed.ast, (node) => {
      const specifier = importedName(node);
      if (specifier === undefined || !(/^\.\.?([/\\]|$)|^file:/.test(specifier) || isAbsolute(specifier))) return;
      const target = follow(specifier, file, sources);
      if (typeof target === 'string' && !paths.includes(target)) paths.push(target);
      imports[specifier] = typeof target === 'string' ? paths.indexOf(target) : target;
    });
    if (paths.length > MOST_SOURCE_FILES)
      throw new CannotLoad(`it imports more than ${MOST_SOURCE_FILES} files, which is the limit`, entry.name);
    modules.push({ file: file.name, text, parsed, imports });
  }
  return new MeteredSource(modules);
}
