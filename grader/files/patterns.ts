// Windows shells hand `*.js` to a program as it was typed.
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

const WILDCARD = /[*?]/;

function matcherFor(pattern: string): RegExp {
  const source = pattern
    .replace(/[\\^$.+()[\]{}|]/g, '\\$&')
    .replaceAll('?', '.')
    .replace(/\*+/g, '.*');
  // As in other shells, a wildcard passes over hidden names.
  return new RegExp(
    `^${pattern.startsWith('.') ? '' : '(?!\\.)'}${source}$`,
    process.platform === 'win32' ? 'isu' : 'su',
  );
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

function matchesOf(pattern: string): string[] {
  if (existsSync(pattern)) return [pattern];
  if (!WILDCARD.test(pattern) || dirname(pattern) === pattern) return [];
  const matcher = matcherFor(basename(pattern));
  return matchesOf(dirname(pattern)).flatMap((folder) =>
    namesIn(folder).flatMap((name) => (matcher.test(name) ? join(folder, name) : [])),
  );
}

/** Replaces each path that holds `*` or `?` with those that it matches. As in a shell, one that matches none stays. */
export function expandPatterns(paths: string[]): string[] {
  return paths.flatMap((path) => {
    const matches = matchesOf(path);
    return matches.length > 0 ? matches : path;
  });
}
