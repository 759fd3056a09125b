// The few options of a submission's tsconfig.json that change what its code means.

import { readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parse } from 'jsonc-parser';
import { decodeText } from '../../files/text.ts';
import type { SourceFile } from '../source-files.ts';
import { MAX_FILE_BYTES } from '../source-limits.ts';

interface CompilerOptions {
  /** Absolute. */
  baseUrl?: string;
  /** `folder` is where they were written. */
  aliases?: { paths: object; folder: string };
  experimentalDecorators?: boolean;
}

const MAX_EXTENDED = 4;

function readConfig(path: string, depth = 0): CompilerOptions | undefined {
  try {
    const stats = statSync(path);
    if (!stats.isFile() || stats.size > MAX_FILE_BYTES || depth > MAX_EXTENDED) return undefined;
    const { compilerOptions = {}, extends: bases = [] } = parse(decodeText(readFileSync(path)));
    const { baseUrl, paths, experimentalDecorators } = compilerOptions;
    const folder = dirname(path);
    const inherited = [bases]
      .flat()
      .slice(0, MAX_EXTENDED)
      .map((base: string) => readConfig(resolve(folder, base.replace(/(\.json)?$/, '.json')), depth + 1));
    return Object.assign(
      {},
      ...inherited,
      typeof baseUrl === 'string' && { baseUrl: resolve(folder, baseUrl) },
      typeof paths === 'object' && paths && { aliases: { paths, folder } },
      typeof experimentalDecorators === 'boolean' && { experimentalDecorators },
    );
  } catch {
    // One that is absent or broken costs only what needed it.
    return undefined;
  }
}

/** From the nearest config above the file, as the compiler looks for it. */
export function compilerOptions({ path }: SourceFile): CompilerOptions {
  for (let folder = dirname(path); ; folder = dirname(folder)) {
    const options = readConfig(join(folder, 'tsconfig.json')) ?? readConfig(join(folder, 'jsconfig.json'));
    if (options || folder === dirname(folder)) return options ?? {};
  }
}

/** The paths that a name such as `@/util` may stand for, the best first. */
export function aliasTargets(specifier: string, importer: SourceFile): string[] {
  const { baseUrl, aliases } = compilerOptions(importer);
  const matches = Object.entries(aliases?.paths ?? {}).flatMap(([pattern, targets]) => {
    const [start, end] = pattern.split('*');
    const isMatch = end === undefined ? specifier === start : specifier.startsWith(start) && specifier.endsWith(end);
    const middle = specifier.slice(start.length, specifier.length - (end ?? '').length);
    return isMatch ? { start, targets: [targets].flat().map((target) => String(target).split('*').join(middle)) } : [];
  });
  const [best] = matches.sort((a, b) => b.start.length - a.start.length);
  const aliased = best?.targets.map((target) => resolve(baseUrl ?? aliases?.folder ?? '', target)) ?? [];
  return baseUrl ? [...aliased, resolve(baseUrl, specifier)] : aliased;
}
