// Follows a file's imports within the submission's folder.

import { realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { isWithin } from '../../files/paths.ts';
import type { Refusal } from '../../sandbox/protocol.ts';
import { fencedCode, onlyWithin } from '../embedded-code.ts';
import type { Language } from '../language.ts';
import { LinkedFiles } from '../linked-files.ts';
import { existingFile, type SourceFile, type SourceFiles } from '../source-files.ts';
import { explainSyntaxError } from '../syntax-errors.ts';
import { isPage, isScript } from './file-names.ts';
import { type LinkedModule, MeteredSource } from './meter/metered-source.ts';
import { type ParsedModule, parseModule } from './meter/parse.ts';
import { SourceError } from './meter/source-error.ts';
import { importedName, walk } from './meter/syntax.ts';
import { aliasTargets, compilerOptions } from './tsconfig.ts';

const EXTENSIONS = ['.ts', '.js', '.mts', '.mjs', '.cts', '.cjs', '.tsx', '.jsx', '.json'];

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

function follow(specifier: string, file: SourceFile, sources: SourceFiles): string | Refusal | undefined {
  const { path, folder } = file;
  if (!/^\.\.?([/\\]|$)|^file:/.test(specifier) && !isAbsolute(specifier)) {
    return aliasTargets(specifier, file)
      .filter((base) => isWithin(folder, base))
      .map(resolveImport)
      .find((target) => target !== undefined && sources.isOwn(target, folder));
  }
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

/** The ways to read a file as code, the likeliest first. */
function codeIn(name: string, text: string): string[] {
  if (/\.json$/i.test(name)) return [`module.exports=${text}`];
  if (isPage(name)) return [onlyWithin(text, /<script\b[^<>]*>(.*?)(?:<\/script|$)/dgis) ?? text];
  const fenced = fencedCode(text);
  if (fenced === undefined) return [text];
  // A fence is also three template literals, so it may parse. But it may as well stand in a comment.
  return /^\s*```/.test(text) || !isScript(name) ? [fenced] : [text, fenced];
}

async function parseFile(language: Language, file: SourceFile, text: string): Promise<ParsedModule> {
  let firstError: SourceError | undefined;
  for (const code of codeIn(file.name, text)) {
    try {
      return await parseModule(file.name, code, () => compilerOptions(file).experimentalDecorators);
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      firstError ??= error;
    }
  }
  const { message, line } = firstError as SourceError;
  const hasTypes =
    /js$/i.test(file.name) && /[\w)]\s*:\s*(string|number|boolean)\b/.test(text.split('\n')[(line ?? 0) - 1]);
  const cause = hasTypes ? `${message}. It has TypeScript types, so its name should end in .ts` : message;
  throw explainSyntaxError(language, cause, text, line ? { file: file.name, line } : file.name).withText(text);
}

/** Files that many others import are parsed once for each submission. */
const parsedBefore = new WeakMap<SourceFiles, Map<string, ParsedModule>>();

/** Throws `CannotLoad`. */
export async function link(language: Language, entry: SourceFile, sources: SourceFiles): Promise<MeteredSource> {
  const known = parsedBefore.get(sources) ?? new Map<string, ParsedModule>();
  parsedBefore.set(sources, known);
  const files = new LinkedFiles(entry);
  const modules: LinkedModule[] = [];
  for (const file of files.all) {
    const text = sources.read(file);
    const parsed = known.get(file.path) ?? (await parseFile(language, file, text));
    known.set(file.path, parsed);
    const imports: LinkedModule['imports'] = {};
    walk(parsed.ast, (node) => {
      const specifier = importedName(node);
      const target = specifier && follow(specifier, file, sources);
      if (!specifier || !target) return;
      imports[specifier] = typeof target === 'string' ? files.add(target) : target;
    });
    modules.push({ file: file.name, text, parsed, imports });
  }
  return new MeteredSource(modules);
}
