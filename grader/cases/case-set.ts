import { createHash } from 'node:crypto';
import type { Case, CaseFile, CaseSet } from './types.ts';

/** Taken over the parsed value, so that line ends, encoding and indentation do not matter. */
export function hashOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex');
}

export function hashesOf(files: CaseSet['files']): Record<string, string> {
  return Object.fromEntries(
    Object.keys(files)
      .sort()
      .map((id) => [id, hashOf(files[id])]),
  );
}

export function makeCaseSet(files: CaseSet['files'], hidden: boolean, hashes = hashesOf(files)): CaseSet {
  return {
    hidden,
    files,
    hash: hashOf(
      Object.keys(files)
        .sort()
        .map((id) => [id, hashes[id]]),
    ),
  };
}

/** Every case of a file, with the sweeps written out. */
export function allCases({ cases, sweeps = [] }: CaseFile): Case[] {
  const swept = sweeps.flatMap(({ group, cases }) =>
    cases.map(([input, expected], i) => ({ id: `${group}-${i + 1}`, group, input, expected })),
  );
  return [...cases, ...swept];
}
