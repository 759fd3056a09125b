// Follows a file's imports within the submission's folder.
import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { isWithin, portablePath } from '../../files/paths.ts';
import { CannotLoad, MOST_SOURCE_BYTES, MOST_SOURCE_FILES } from '../source-limits.ts';
import { type LinkedModule, MeteredSource } from './meter/metered-source.ts';
import { type ParsedModule, parseModule } from './meter/parse.ts';
import type { Refusal } from './meter/program.ts';
import { SourceError } from './meter/source-error.ts';
import { importedName, walk } from './meter/syntax.ts';
import { explainSyntaxError, isSource, readSource } from './source-text.ts';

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
    if (found && (isSource(found) || /\.json$/i.test(found))) return realpathSync(found);
  }
  return undefined;
}

/** Reads and parses the files of one submission, each once. */
export class Linker {
  readonly #forbidden: string[];
  readonly #parsed = new Map<string, { text: string; parsed: ParsedModule }>();
  #bytes = 0;

  /** `forbidden` are real paths of folders that hold solvers or answers. */
  constructor(forbidden: string[]) {
    this.#forbidden = forbidden;
  }

  /** Throws `CannotLoad`. */
  async link(path: string, folder: string): Promise<MeteredSource> {
    const file = portablePath(folder, path);
    const real = existsSync(path) ? realpathSync(path) : undefined;
    if (!real || (real !== path && !this.#isOwn(real, folder))) {
      throw new CannotLoad("it is a link that leads out of the submission's folder: hand in the file itself", file);
    }
    const paths = [real];
    const modules: LinkedModule[] = [];
    for (const current of paths) {
      const name = current === real ? file : portablePath(folder, current);
      const module: LinkedModule = { file: name, ...(await this.#parse(current, name)), imports: {} };
      walk(module.parsed.ast, (node) => {
        const specifier = importedName(node);
        if (specifier === undefined || !(/^\.\.?([/\\]|$)|^file:/.test(specifier) || isAbsolute(specifier))) return;
        const target = this.#follow(specifier, current, folder);
        if (typeof target === 'string' && !paths.includes(target)) paths.push(target);
        module.imports[specifier] = typeof target === 'string' ? paths.indexOf(target) : target;
      });
      if (paths.length > MOST_SOURCE_FILES)
        throw new CannotLoad(`it imports more than ${MOST_SOURCE_FILES} files, which is the limit`, file);
      modules.push(module);
    }
    return new MeteredSource(modules);
  }

  #isOwn(path: string, folder: string): boolean {
    const isForbidden = this.#forbidden.some((place) => isWithin(place, path) && !isWithin(place, folder));
    return isWithin(folder, path) && !isForbidden && !/(^|\/)(node_modules|\.[^/]*)\//.test(portablePath(folder, path));
  }

  #follow(specifier: string, importer: string, folder: string): string | Refusal {
    const base = resolve(dirname(importer), specifier.replaceAll('\\', '/'));
    // Nothing outside is looked at, so that the message cannot tell whether a file exists there.
    const target = isWithin(folder, base) && !specifier.startsWith('file:') ? resolveImport(base) : base;
    if (target === undefined) return { cause: 'import', message: `it imports ${specifier}, which was not handed in` };
    if (!specifier.startsWith('file:') && this.#isOwn(target, folder)) return target;
    return {
      cause: 'import',
      message: `it imports ${specifier}, which is outside the submission's own files: put what it needs in the folder that is graded`,
    };
  }

  async #parse(path: string, file: string): Promise<{ text: string; parsed: ParsedModule }> {
    const known = this.#parsed.get(path);
    if (known) return known;
    const text = readSource(path, file);
    this.#bytes += text.length;
    if (this.#bytes > MOST_SOURCE_BYTES) {
      throw new CannotLoad(
        `the submission has more than ${MOST_SOURCE_BYTES / 2 ** 20} MB of source, which is the limit`,
        file,
      );
    }
    try {
      const parsed = await parseModule(file, isSource(file) ? text : `module.exports=${text}`);
      this.#parsed.set(path, { text, parsed });
      return { text, parsed };
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      throw Object.assign(explainSyntaxError(error, text, file), { text });
    }
  }
}
