// How well the name of a function or a file fits an exercise.

import { basename } from 'node:path';
import { BUILT_IN_TASKS } from '../catalog/built-in.ts';
import type { Callable } from '../languages/language.ts';
import type { Exercise } from '../model/exercise/types.ts';

export const EXACT = 0;
/** The first of an exercise's usual names. Those after it fit other functions too. */
export const USUAL = 1;
/** A method whose class has a telling name. */
const BY_OWNER = 50;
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

/** Without its numbering, its endings, and what a browser or an LMS adds to a second copy: `2. LCS (1).txt` is `lcs`. */
function stem(file: string): string {
  return plain(
    basename(file)
      .replace(/^(\d+\.)+\d*(?=.*\.)/, '')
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

/** For a file that is not run: its name, or the names that its text seems to define. */
export function rankByWords(file: string, text: string | undefined, exercise: Exercise): number {
  const words = text?.slice(0, 50_000).match(/[\w$]{1,60}(?= ?[(=])/g) ?? [];
  return Math.min(fileRank(file, exercise), nameRank([...new Set(words)], exercise));
}

export const problemOf = (exercise: Exercise): string => exercise.problem ?? exercise.id;

interface Named extends Pick<Callable, 'names' | 'owner'> {
  file: { name: string; candidates: Pick<Callable, 'names'>[] };
}

/** A name from a statement is no abbreviation, unless it is just the problem's. */
function isNamedAsAsked(names: string[]): boolean {
  return BUILT_IN_TASKS.some(
    ({ exercise }) => exercise.id !== problemOf(exercise) && names.includes(exercise.functionName),
  );
}

export const isAmbiguous = (names: string[], { ambiguousNames }: Exercise): boolean =>
  names.some((name) => ambiguousNames?.test(plain(name)));

/** Whether the function's name could mean several problems, and its file's name says that it means this one. */
export function isSettledByFile({ names, file }: Named, exercise: Exercise): boolean {
  return (
    isAmbiguous(names, exercise) &&
    fileRank(file.name, exercise) < UNRELATED &&
    file.candidates.every((other) => nameRank(other.names, exercise) === UNRELATED && !isNamedAsAsked(other.names))
  );
}

export function rankOf(candidate: Named, exercise: Exercise): number {
  if (isSettledByFile(candidate, exercise)) return USUAL;
  const { names, owner } = candidate;
  return Math.min(nameRank(names, exercise), owner && nameRank([owner], exercise) < UNRELATED ? BY_OWNER : UNRELATED);
}
