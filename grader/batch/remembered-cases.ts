// A later run uses the cases of the last one, so that a flag left off cannot regrade the class on the public set.
import { existsSync } from 'node:fs';
import { UsageError } from '../errors.ts';
import type { CaseOptions } from '../model/cases/select.ts';
import { readManifest } from '../model/cases/store.ts';
import type { CaseChoice } from './out/types.ts';

const FOR_PUBLIC = '--no-cases to grade on the public ones';

/** `asked` is what the flags and GRADE_SEED say, and `isAsked` whether a flag said it. */
export function chooseCases(asked: CaseOptions, isAsked: boolean, last?: CaseChoice): CaseOptions {
  if (isAsked || !last || (asked.hidden && !last.hidden)) return asked;
  const { folder, seed, hidden } = last;
  if (folder !== undefined) {
    if (!existsSync(folder))
      throw new UsageError(
        `The last run used --cases ${folder}, which is gone. Say where it is now, or give ${FOR_PUBLIC}.`,
      );
    if (hidden && !readManifest(folder).hidden)
      throw new UsageError(
        `${folder} was a hidden set in the last run, and is not now. To use it, name it with --cases.`,
      );
    return { cases: folder };
  }
  if (seed !== undefined) return { seed };
  if (hidden && !asked.hidden)
    throw new UsageError(
      `The last run used hidden cases. Give --cases or set GRADE_SEED as you did then, or give ${FOR_PUBLIC}.`,
    );
  return asked;
}

/** A hidden set's seed may be in use elsewhere, so it is never written down. */
export function caseChoice({ cases, seed }: CaseOptions, hidden: boolean): CaseChoice {
  // An exercise's own secret tests come back without a flag.
  return { folder: cases, seed: hidden ? undefined : seed, hidden: hidden && (cases ?? seed) !== undefined };
}
