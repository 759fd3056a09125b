// Which functions an exercise may lay claim to, when other exercises (its rivals) are set beside it.

import { BUILT_IN_TASKS } from '../catalog/built-in.ts';
import type { Exercise } from '../model/exercise/types.ts';
import { filterAsync, fitsKind, isAdaptable } from './choose.ts';
import { EXACT, fileRank, isFileFor, isSettledByFile, nameRank, problemOf, rankOf, UNRELATED } from './names.ts';
import type { Candidate, OpenedFile } from './opened-file.ts';

const parameterTypes = ({ parameters }: Exercise): string => parameters.map(({ type }) => type).join();
const isNamedFor = (candidate: Candidate, exercise: Exercise): boolean => rankOf(candidate, exercise) < UNRELATED;

async function givesKindOf(candidate: Candidate, exercise: Exercise): Promise<boolean> {
  const kind = await candidate.file.kindOf(candidate, exercise);
  // What is returned as it stands says what a function is for, whatever else it prints.
  const isTelling = ['number', 'string', 'characters', 'number[]'].includes(kind);
  return fitsKind(kind, exercise) || (!isTelling && isAdaptable(candidate, exercise));
}

async function hasBetterClaim(rival: Exercise, exercise: Exercise, candidate: Candidate): Promise<boolean> {
  const [rank, rivalRank] = [exercise, rival].map((some) => rankOf(candidate, some));
  const [isOurs, isRivals] = [exercise, rival].map((some) => isSettledByFile(candidate, some));
  if (isOurs !== isRivals) return isRivals;
  const isRivalsFile = isFileFor(candidate.file.name, rival);
  const fitsUs = (): Promise<boolean> => givesKindOf(candidate, exercise);
  const fitsRival = (): Promise<boolean> => givesKindOf(candidate, rival);
  if (rank === EXACT) return isRivalsFile && !(await fitsUs()) && fitsRival();
  // One function may give the answers to two exercises, as a length and a sequence.
  if (rank < UNRELATED && rival.returns !== exercise.returns && (await fitsUs())) return false;
  if (rivalRank === EXACT && (rival.returns === exercise.returns || !(await fitsUs()))) return true;
  if (isFileFor(candidate.file.name, exercise) || (rivalRank === UNRELATED && !isRivalsFile)) return false;
  if (rank === UNRELATED) return true;
  // Both names fit. The kind of value decides if it fits just one of them, and otherwise the closer name.
  return (await fitsUs()) === (await fitsRival()) ? rivalRank < rank || isRivalsFile : fitsRival();
}

/** A function with no telling name counts where nothing else could be meant by it. */
async function mayGoUnnamed(candidate: Candidate, exercise: Exercise, rivals: Exercise[]): Promise<boolean> {
  const { file } = candidate;
  if (file.origin.isSecondary) return false;
  if (fileRank(file.name, exercise) < UNRELATED || (rivals.length === 0 && file.origin.isNamed)) return true;
  const takesSame = (other: Exercise): boolean => parameterTypes(other) === parameterTypes(exercise);
  const isForOtherInput = BUILT_IN_TASKS.some(
    ({ exercise: other }) =>
      problemOf(other) !== problemOf(exercise) &&
      !takesSame(other) &&
      (isNamedFor(candidate, other) || fileRank(file.name, other) < UNRELATED),
  );
  if (isForOtherInput || rivals.length === 0) return !isForOtherInput;
  const hasTwin = rivals.some((rival) => takesSame(rival) && rival.returns === exercise.returns);
  const mayBeHelper = file.candidates.some((other) => rivals.some((rival) => isNamedFor(other, rival)));
  return (
    !hasTwin && !mayBeHelper && candidate.parameters === exercise.parameters.length && givesKindOf(candidate, exercise)
  );
}

async function candidatesIn(file: OpenedFile, exercise: Exercise, rivals: Exercise[]): Promise<Candidate[]> {
  const isFree = async (one: Candidate): Promise<boolean> =>
    (await filterAsync(rivals, (rival) => hasBetterClaim(rival, exercise, one))).length === 0;
  if (!file.candidates.some((one) => isNamedFor(one, exercise))) {
    return filterAsync(file.candidates, async (one) => (await mayGoUnnamed(one, exercise, rivals)) && isFree(one));
  }
  const free = await filterAsync(file.candidates, isFree);
  // Helpers of a function that went to a rival go with it.
  return free.some((one) => isNamedFor(one, exercise)) || isFileFor(file.name, exercise) ? free : [];
}

export async function candidatesFor(files: OpenedFile[], exercise: Exercise, rivals: Exercise[]): Promise<Candidate[]> {
  const all: Candidate[] = [];
  for (const file of files) all.push(...(await candidatesIn(file, exercise, rivals)));
  // The file that is named for the exercise comes before old attempts beside it, unless it is an untouched starter.
  const inOwnFile = all.filter(({ file }) => isFileFor(file.name, exercise));
  if (inOwnFile.length === all.length) return all;
  const started = await filterAsync(inOwnFile, async (one) => (await one.file.kindOf(one, exercise)) !== 'not-started');
  const isExactElsewhere = all.some(({ names }) => nameRank(names, exercise) === EXACT);
  return started.length > 0 && (started.some((one) => isNamedFor(one, exercise)) || !isExactElsewhere) ? started : all;
}
