import { createHash } from 'node:crypto';
import type { Case, CaseFile, CaseSet, Sweep } from './types.ts';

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

/** A batch asks for the same file once for each student. */
const writtenOut = new WeakMap<CaseFile, Case[]>();

/** Every case of a file, with the sweeps written out. */
export function allCases(file: CaseFile): Case[] {
  const sweep = ({ group, cases }: Sweep): Case[] =>
    cases.map(([input, expected, solution], i) => ({
      id: `${group}-${i + 1}`,
      group,
      input,
      expected,
      ...(solution !== undefined && { solution }),
    }));
  const cases = writtenOut.get(file) ?? file.cases.concat(...(file.sweeps ?? []).map(sweep));
  writtenOut.set(file, cases);
  return cases;
}
