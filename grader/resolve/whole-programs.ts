// When a file is graded by running it on standard input, in place of calling a function in it.

import type { Exercise } from '../model/exercise/types.ts';
import { filterAsync } from './choose.ts';
import { fileRank, problemOf, rankOf, UNRELATED } from './names.ts';
import type { Candidate, OpenedFile } from './opened-file.ts';

export async function readsInput({ main }: OpenedFile, exercise: Exercise): Promise<boolean> {
  return main?.file.isLenient(exercise) === true && !(await main.file.fitOf(main, exercise)).takesNoInput;
}

/** A function may lean on what its program reads and sets up, or leave the last step to it. */
async function doesBetterThan(main: Candidate, part: Candidate, exercise: Exercise): Promise<boolean> {
  const [whole, own] = [await main.file.fitOf(main, exercise), await part.file.fitOf(part, exercise)];
  return own.isAttempt ? whole.share > own.share && main.program.uses(main, part) : whole.isAttempt || !own.answers;
}

/** The file's name decides between problems, and what it prints between the exercises of one. */
async function isMeantFor(main: Candidate, exercise: Exercise, rivals: Exercise[]): Promise<boolean> {
  const { file } = main;
  const rank = (some: Exercise): number =>
    Math.min(fileRank(file.name, some), ...file.candidates.map((one) => rankOf(one, some)));
  const fit = await file.fitOf(main, exercise);
  const hasBetterClaim = async (rival: Exercise): Promise<boolean> => {
    const { isAttempt, share } = await file.fitOf(main, rival);
    if (problemOf(rival) === problemOf(exercise) && rival.returns !== exercise.returns)
      return !fit.isAttempt && (isAttempt || rank(rival) < rank(exercise));
    return rank(rival) === rank(exercise) ? share > fit.share : rank(rival) < rank(exercise);
  };
  const isUnclaimed = (await filterAsync(rivals, hasBetterClaim)).length === 0;
  return (
    isUnclaimed && (fit.isAttempt || rank(exercise) < UNRELATED || (rivals.length === 0 && !file.origin.isSecondary))
  );
}

/** The programs that take the place of the `chosen` functions, if any do. */
export async function wholePrograms(
  files: OpenedFile[],
  chosen: Candidate[],
  exercise: Exercise,
  rivals: Exercise[],
): Promise<Candidate[]> {
  const homes = new Set(chosen.map(({ file }) => file));
  const [part] = chosen;
  if (chosen.length === 1 && part.file.main && (await part.file.fitOf(part, exercise)).share === 1) return [];
  // A function that has no telling name does not stand in the way of a program in another file.
  const isNamed = chosen.some((one) => rankOf(one, exercise) < UNRELATED);
  const reading = await filterAsync(isNamed ? [...homes] : files, (file) => readsInput(file, exercise));
  const mains = await filterAsync(
    reading.flatMap(({ main }) => main ?? []),
    (main) => isMeantFor(main, exercise, rivals),
  );
  const better = chosen.length === 1 ? await filterAsync(mains, (main) => doesBetterThan(main, part, exercise)) : mains;
  const least = Math.min(...better.map(({ file }) => fileRank(file.name, exercise)));
  const best = better.filter(({ file }) => fileRank(file.name, exercise) === least);
  // What a program runs settles which of its own functions is meant, but not which of two files is.
  return isNamed && homes.size > 1 && best.length < homes.size ? [] : best;
}
