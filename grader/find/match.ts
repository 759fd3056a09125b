// Matches the exercises that are set to the functions that were handed in.
import { BUILT_IN_TASKS } from '../assignment/catalog.ts';
import type { Task } from '../assignment/types.ts';
import type { Exercise } from '../exercise/types.ts';
import { signatureOf } from '../report/statement.ts';
import type { Location } from '../report/types.ts';
import { choose, filterAsync, fitsKind } from './choose.ts';
import type { CannotLoad } from './limits.ts';
import { brokenFileRank, EXACT, fileRank, isFileFor, nameRank, problemOf, UNRELATED } from './names.ts';
import type { Candidate, OpenedFile } from './opened-file.ts';

export interface Unmatched {
  verdict: 'missing' | 'load-error';
  message: string;
  file?: string;
  /** The submission's folder, which `file` is relative to. */
  folder?: string;
  location?: Location;
  text?: string;
}

/** `task` is absent only for a file that does not load and gives no hint of its exercise. */
export type Match =
  { task: Task; found: Candidate; notes: string[] } | { task?: Task; found?: undefined; problem: Unmatched };

export function loadError({ message, file, line, text }: CannotLoad, folder?: string): Unmatched {
  const place = line ? `${file}:${line}` : (file ?? 'The submission');
  return {
    verdict: 'load-error',
    message: `${place} cannot be graded: ${message}.`,
    file,
    folder,
    text,
    location: file && line ? { file, line } : undefined,
  };
}

export const goesBy = (candidate: Candidate, entry: string): boolean =>
  candidate.name === entry || (candidate.names.includes(entry.replace(/^.*\./, '')) && !entry.includes('.'));

function listed(candidates: Candidate[]): string {
  const inOneFile = candidates.every(({ file }) => file === candidates[0].file);
  const names = candidates.slice(0, 12).map(({ name, file }) => (inOneFile ? name : `${name} in ${file.name}`));
  return names.join(', ') + (candidates.length > names.length ? ' and more' : '');
}

const takesSame = (a: Exercise, b: Exercise): boolean =>
  a.parameters.map(({ type }) => type).join() === b.parameters.map(({ type }) => type).join();

/** Whether another exercise that is set has the better claim to the function. */
async function belongsToRival(candidate: Candidate, exercise: Exercise, rivals: Exercise[]): Promise<boolean> {
  const { file, names } = candidate;
  const rank = nameRank(names, exercise);
  const fits = async (some: Exercise): Promise<boolean> => fitsKind(await file.kindOf(candidate, some), some);
  const owner = rivals.find((rival) => isFileFor(file.name, rival));
  if (rank === EXACT) return owner !== undefined && !(await fits(exercise)) && (await fits(owner));
  for (const rival of rivals) {
    const rivalRank = nameRank(names, rival);
    if (rivalRank === EXACT && (rival.returns === exercise.returns || !(await fits(exercise)))) return true;
    if (isFileFor(file.name, exercise)) continue;
    const isClaimed = rivalRank < UNRELATED || isFileFor(file.name, rival);
    const isBetter = rivalRank < rank || isFileFor(file.name, rival);
    if (isClaimed && rank === UNRELATED) return true;
    if (isClaimed && ((await fits(rival)) ? isBetter || !(await fits(exercise)) : isBetter && !(await fits(exercise))))
      return true;
  }
  return false;
}

/** A function with no telling name counts where nothing else could be meant by it. */
async function mayGoUnnamed(candidate: Candidate, exercise: Exercise, rivals: Exercise[]): Promise<boolean> {
  const { file, names } = candidate;
  if (file.origin.isAside) return false;
  if (fileRank(file.name, exercise) < UNRELATED || (rivals.length === 0 && file.origin.isNamed)) return true;
  const otherProblems = BUILT_IN_TASKS.map((task) => task.exercise).filter(
    (other) => problemOf(other) !== problemOf(exercise) && !takesSame(other, exercise),
  );
  if (otherProblems.some((other) => Math.min(nameRank(names, other), fileRank(file.name, other)) < UNRELATED))
    return false;
  if (rivals.length === 0) return true;
  const isUnique = !rivals.some((rival) => takesSame(rival, exercise) && rival.returns === exercise.returns);
  const isFree = !file.candidates.some((other) => rivals.some((rival) => nameRank(other.names, rival) < UNRELATED));
  return (
    isUnique &&
    isFree &&
    candidate.parameters === exercise.parameters.length &&
    fitsKind(await file.kindOf(candidate, exercise), exercise)
  );
}

async function candidatesFor(files: OpenedFile[], exercise: Exercise, rivals: Exercise[]): Promise<Candidate[]> {
  const all = files.flatMap(({ candidates }) => candidates);
  const isNamed = ({ names }: Candidate): boolean => nameRank(names, exercise) < UNRELATED;
  const allowed = await filterAsync(all, async (one) => {
    const besideNamed = one.file.candidates.some(isNamed);
    return (
      (besideNamed || (await mayGoUnnamed(one, exercise, rivals))) && !(await belongsToRival(one, exercise, rivals))
    );
  });
  // Helpers of a function that went to a rival go with it.
  const kept = allowed.filter(
    (one) =>
      !one.file.candidates.some(isNamed) ||
      allowed.some((other) => other.file === one.file && isNamed(other)) ||
      isFileFor(one.file.name, exercise),
  );
  // The file that is named for the exercise comes before old attempts beside it, unless it is an untouched starter.
  const inOwnFile = kept.filter(({ file }) => isFileFor(file.name, exercise));
  if (inOwnFile.length === kept.length) return kept;
  const started = await filterAsync(inOwnFile, async (one) => (await one.file.kindOf(one, exercise)) !== 'not-started');
  const hasExactName = (some: Candidate[]): boolean => some.some(({ names }) => nameRank(names, exercise) === EXACT);
  return started.length > 0 && (started.some(isNamed) || !hasExactName(kept)) ? started : kept;
}

/** The file that was meant for the exercise and does not load. */
function brokenFile(
  files: OpenedFile[],
  exercise: Exercise,
  rivals: Exercise[],
  hasCandidates: boolean,
): OpenedFile | undefined {
  const broken = files.filter(({ failure }) => failure);
  const own = broken.find(
    ({ name, origin, loaded }) => isFileFor(name, exercise) && !(hasCandidates && (origin.isAside || loaded)),
  );
  if (own || hasCandidates) return own;
  const rank = ({ name, failure }: OpenedFile, some: Exercise): number => brokenFileRank(name, failure?.text, some);
  const isMeant = (file: OpenedFile): boolean =>
    rank(file, exercise) < 1 || !rivals.some((rival) => rank(file, rival) < rank(file, exercise));
  // A file that points to no exercise is to blame only where nothing else was handed in.
  return broken.find((file) => isMeant(file) && (rank(file, exercise) < UNRELATED || broken.length === files.length));
}

export async function matchTask(files: OpenedFile[], task: Task, others: Task[], entry?: string): Promise<Match> {
  const { exercise } = task;
  const rivals = others.map((other) => other.exercise).filter((other) => other !== exercise);
  const all = files.flatMap(({ candidates }) => candidates);
  const candidates =
    entry === undefined ? await candidatesFor(files, exercise, rivals) : all.filter((one) => goesBy(one, entry));
  const broken = brokenFile(
    files,
    exercise,
    rivals,
    candidates.some(({ names }) => entry !== undefined || nameRank(names, exercise) < UNRELATED),
  );
  if (broken?.failure && (candidates.length === 0 || fileRank(broken.name, exercise) < UNRELATED))
    return { task, problem: loadError(broken.failure, broken.origin.folder) };
  const chosen = await choose(candidates, exercise);
  if (chosen.length === 1) return { task, found: chosen[0], notes: [] };
  if (chosen.length > 1) {
    const message = `Several functions could be the answer: ${listed(chosen)}. Name just one of them ${exercise.functionName}, or choose with --entry NAME.`;
    return { task, problem: { verdict: 'load-error', message, file: chosen[0].file.name } };
  }
  const there = all.length > 0 ? ` The functions found are ${listed(all)}.` : '';
  const message =
    entry === undefined
      ? `No function for this exercise was handed in: write ${signatureOf(exercise)}.`
      : `There is no function named ${entry}.`;
  return { task, problem: { verdict: 'missing', message: message + there } };
}
