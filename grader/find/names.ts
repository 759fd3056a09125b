// How well the name of a function or a file fits an exercise.
import { basename } from 'node:path';
import type { Exercise } from '../model/exercise/types.ts';

export const EXACT = 0;
export const UNRELATED = 100;

const plain = (name: string): string => name.toLowerCase().replace(/[^\p{L}\d]/gu, '');

/** 0 for the exercise's own name, then 1, 2, ... through its usual names. */
export function nameRank(names: string[], { functionName, usualNames = [] }: Exercise): number {
  const ranks = names.map((name) => {
    if (name === functionName) return EXACT;
    if (plain(name) === plain(functionName)) return EXACT + 0.5;
    const index = usualNames.findIndex((pattern) => pattern.test(plain(name)));
    return index < 0 ? UNRELATED : index + 1;
  });
  return Math.min(UNRELATED, ...ranks);
}

/** Without its endings, and without what a browser or an LMS adds to a second copy: `LCS (1).JS` is `lcs`. */
function stem(file: string): string {
  return plain(
    basename(file)
      .replace(/\..*$/, '')
      .replace(/\s*(\(\d+\)|-\d+|- copy)$/i, ''),
  );
}

export function isFileFor(file: string, { id, functionName }: Exercise): boolean {
  return [plain(id), plain(functionName)].includes(stem(file));
}

export function fileRank(file: string, exercise: Exercise): number {
  return isFileFor(file, exercise) ? EXACT : nameRank([stem(file)], exercise);
}

/** For a file that cannot be run: its name, or the names that its text seems to define. */
export function brokenFileRank(file: string, text: string | undefined, exercise: Exercise): number {
  const words = text?.slice(0, 50_000).match(/[\w$]{1,60}(?= ?[(=])/g) ?? [];
  return Math.min(fileRank(file, exercise), nameRank([...new Set(words)], exercise));
}

export const problemOf = (exercise: Exercise): string => exercise.problem ?? exercise.id;
