import type { CannotLoad } from '../languages/language.ts';
import type { Task } from '../model/assignment/types.ts';
import { signatureOf } from '../model/exercise/statement.ts';
import type { Exercise, Location } from '../model/exercise/types.ts';
import { choose, isHelperOf } from './choose.ts';
import { candidatesFor } from './claims.ts';
import { brokenFileRank, fileRank, isFileFor, nameRank, UNRELATED } from './names.ts';
import { type Candidate, type OpenedFile, takesInput } from './opened-file.ts';

export interface Unmatched {
  verdict: 'missing' | 'load-error';
  message: string;
  file?: string;
  /** The submission's folder, which `file` is relative to. */
  folder?: string;
  location?: Location;
  text?: string;
  needsReview?: boolean;
}

/** `task` is absent only for a file that does not load and gives no hint of its exercise. */
export type Match =
  { task: Task; found: Candidate; notes: string[] } | { task?: Task; found?: undefined; problem: Unmatched };

export function loadError({ message, file, line, text, needsReview }: CannotLoad, folder?: string): Unmatched {
  const place = line ? `${file}:${line}` : (file ?? 'The submission');
  return {
    verdict: 'load-error',
    message: `${place} cannot be graded: ${message}.`,
    file,
    folder,
    text,
    ...(needsReview && { needsReview }),
    location: file && line ? { file, line } : undefined,
  };
}

export const goesBy = (candidate: Candidate, entry: string): boolean =>
  candidate.name === entry || candidate.names.includes(entry);

function listed(candidates: Candidate[], home: OpenedFile = candidates[0].file): string {
  const inOneFile = candidates.every(({ file }) => file === home);
  const names = candidates.slice(0, 12).map(({ name, file }) => (inOneFile ? name : `${name} in ${file.name}`));
  return names.join(', ') + (candidates.length > names.length ? ' and more' : '');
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
    ({ name, origin, failure }) => isFileFor(name, exercise) && !(hasCandidates && (origin.isAside || failure?.hasRun)),
  );
  if (own || hasCandidates) return own;
  const rank = ({ name, failure }: OpenedFile, some: Exercise): number => brokenFileRank(name, failure?.text, some);
  const isMeant = (file: OpenedFile): boolean =>
    rank(file, exercise) < 1 || !rivals.some((rival) => rank(file, rival) < rank(file, exercise));
  // A file that points to no exercise is to blame only where nothing else was handed in.
  return broken.find((file) => isMeant(file) && (rank(file, exercise) < UNRELATED || broken.length === files.length));
}

/** A note on the functions that were passed over, for a student who meant one of those. */
function otherAttempts(chosen: Candidate, candidates: Candidate[], exercise: Exercise): string[] {
  const isAttempt = (one: Candidate): boolean =>
    (one.name !== chosen.name || one.definedIn !== chosen.definedIn) &&
    nameRank(one.names, exercise) < UNRELATED &&
    takesInput(one, exercise) &&
    !isHelperOf(one, chosen) &&
    !isHelperOf(chosen, one);
  const others = candidates.filter(isAttempt);
  return others.length > 0 ? [`Not graded: ${listed(others, chosen.file)}. --entry NAME grades another function.`] : [];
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
  if (chosen.length === 1) return { task, found: chosen[0], notes: otherAttempts(chosen[0], candidates, exercise) };
  if (chosen.length > 1) {
    const message = `Several functions could be the answer: ${listed(chosen)}. Rename the one that you mean to ${exercise.functionName}, or choose it with --entry NAME.`;
    return { task, problem: { verdict: 'load-error', message, file: chosen[0].file.name, needsReview: true } };
  }
  const there = all.length > 0 ? ` The functions found are ${listed(all)}.` : '';
  const message =
    entry === undefined
      ? `No function for this exercise was handed in: write ${signatureOf(exercise)}.`
      : `There is no function named ${entry}.`;
  return { task, problem: { verdict: 'missing', message: message + there } };
}
