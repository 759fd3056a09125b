import { UsageError } from '../../errors.ts';
import { isAllowed } from '../exercise/inputs.ts';
import type { KnownExercise } from '../exercise/types.ts';
import { allCases } from './case-set.ts';
import { readCaseSet, readManifest, unlistedFiles } from './store.ts';

export interface Verified {
  hash: string;
  hidden: boolean;
  /** `answersChecked` is false for an exercise whose reference is not at hand. */
  exercises: { id: string; cases: number; answersChecked: boolean }[];
  unlisted: string[];
}

/** Checks the schema, the hashes, the constraints and every answer. Throws `UsageError` at the first fault. */
export function verifyCaseSet(folder: string, find: (id: string) => KnownExercise): Verified {
  const manifest = readManifest(folder);
  const { files, hash, hidden } = readCaseSet(folder, Object.keys(manifest.hashes));
  const exercises = Object.entries(files).map(([id, file]) => {
    const { exercise, reference } = find(id);
    const cases = allCases(file);
    reference?.prepare?.(cases.map(({ input }) => input).filter((input) => isAllowed(exercise, input)));
    for (const { id: caseId, input, expected } of cases) {
      const fail = (problem: string): never => {
        throw new UsageError(
          `In ${id}.json, case ${caseId} ${problem}. Make the set again with \`grade cases generate\`.`,
        );
      };
      if (!isAllowed(exercise, input)) fail("breaks the exercise's constraints");
      const optimum = reference?.optimum(...structuredClone(input)) ?? expected;
      if (optimum !== expected) fail(`expects ${expected}, but the answer is ${optimum}`);
    }
    return { id, cases: cases.length, answersChecked: reference !== undefined };
  });
  return { hash, hidden, exercises, unlisted: unlistedFiles(folder, manifest) };
}
