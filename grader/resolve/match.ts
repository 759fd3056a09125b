import { CannotLoad } from '../languages/cannot-load.ts';
import { languageOf } from '../languages/index.ts';
import type { Task } from '../model/assignment/types.ts';
import { signatureOf } from '../model/exercise/statement.ts';
import type { Exercise, Location } from '../model/exercise/types.ts';
import { placeText } from '../model/places.ts';
import { shellWord } from '../text/shell-word.ts';
import { inWords } from '../text/show-value.ts';
import { Caller } from './calling/caller.ts';
import { choose, filterAsync, isHelperOf } from './choose.ts';
import { candidatesFor } from './claims.ts';
import { fileRank, isFileFor, nameRank, rankByWords, rankOf, UNRELATED } from './names.ts';
import type { Candidate, OpenedFile } from './opened-file.ts';
import { readsInput, wholePrograms } from './whole-programs.ts';

export interface Unmatched {
  verdict: 'missing' | 'load-error' | 'grader-error';
  message: string;
  file?: string;
  /** The submission's folder, which `file` is relative to. */
  folder?: string;
  location?: Location;
  text?: string;
  needsReview?: boolean;
}

/**
 * `task` is absent only for a file that does not load and gives no hint of its exercise. `fallback` is the exercise to
 * grade instead, if the code misses a bound that only a guess from its name has set.
 */
export type Match =
  | { task: Task; found: Candidate; caller: Caller; notes: string[]; fallback?: Task }
  | { task?: Task; found?: undefined; problem: Unmatched };

/** The function that is asked for, as the language of the file names it. */
function askedFor(exercise: Exercise, file = ''): Exercise {
  const { functionName } = exercise;
  return { ...exercise, functionName: languageOf(file)?.spelling.name(functionName) ?? functionName };
}

function howToTakeInput(task: Task | undefined, file: string | undefined): string {
  if (!task) return 'Write a function that takes the input as arguments and returns the answer.';
  const { exercise, signature } = task;
  const program = signature === 'lenient' ? `, or a program that reads it as \`grade show ${exercise.id}\` says` : '';
  return `Write ${signatureOf(askedFor(exercise, file))}, which takes the input as arguments and returns the answer${program}.`;
}

export function loadError(failure: CannotLoad, folder?: string, task?: Task): Unmatched {
  const { message, file, location, text, kind } = failure;
  const takesNoInput = /reads no input|does not use the input/.test(message);
  if (kind === 'ungraded')
    return { verdict: 'grader-error', message: `${file} is ungraded, not zero: ${message}.`, file, folder, text };
  const place = location ? placeText(location) : (file ?? 'The submission');
  return {
    verdict: 'load-error',
    message: `${place} cannot be graded: ${message}.${takesNoInput ? ` ${howToTakeInput(task, file)}` : ''}`,
    file,
    folder,
    text,
    ...(kind === 'needs-review' && { needsReview: true }),
    location,
  };
}

export const goesBy = (candidate: Candidate, entry: string): boolean =>
  candidate.name === entry || candidate.names.includes(entry);

const MAX_LISTED = 12;

function listed(candidates: Candidate[], home: OpenedFile = candidates[0].file): string {
  const inOneFile = candidates.every(({ file }) => file === home);
  const names = candidates.slice(0, MAX_LISTED).map(({ name, file }) => (inOneFile ? name : `${name} in ${file.name}`));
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
    ({ name, origin, hasRun }) => isFileFor(name, exercise) && !(hasCandidates && (origin.isSecondary || hasRun)),
  );
  if (own || hasCandidates) return own;
  const rank = ({ name, failure }: OpenedFile, some: Exercise): number => rankByWords(name, failure?.text, some);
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
    one.parameters >= exercise.parameters.length &&
    !isHelperOf(one, chosen) &&
    !isHelperOf(chosen, one);
  const others = candidates.filter(isAttempt);
  return others.length > 0 ? [`Not graded: ${listed(others, chosen.file)}. --entry NAME grades another function.`] : [];
}

function askWhich(chosen: Candidate[], exercise: Exercise): Unmatched {
  const files = [...new Set(chosen.map(({ file }) => file.name))];
  const isNamedAlike = new Set(chosen.map(({ name }) => name)).size < chosen.length;
  const message = isNamedAlike
    ? `Several files could be the answer: ${inWords(files.slice(0, MAX_LISTED), 'and')}. Remove all but one, or name the one that you mean: grade ${shellWord(files[files.length - 1])}`
    : `Several functions could be the answer: ${listed(chosen)}. Rename the one that you mean to ${askedFor(exercise, files[0]).functionName}, or choose it with --entry NAME.`;
  return { verdict: 'load-error', message, file: files[0], needsReview: true };
}

async function matchWith(found: Candidate, task: Task, notes: string[]): Promise<Match> {
  const { exercise } = task;
  const { file, name, program } = found;
  if (task.signature === 'strict') return { task, found, caller: new Caller(found, exercise), notes };
  const { caller, takesNoInput } = await file.fitOf(found, exercise);
  if (!takesNoInput) return { task, found, caller, notes };
  const cause = `${name}(${found.parameterNames.join(', ')}) does not use the input that it would be given, since its parameters do not take it`;
  const failure = new CannotLoad(cause, file.name, 'needs-review', program.texts[file.name]);
  return { task, problem: loadError(failure, file.origin.folder, task) };
}

export async function matchTask(files: OpenedFile[], task: Task, others: Task[], entry?: string): Promise<Match> {
  const { exercise } = task;
  const rivals = others.map((other) => other.exercise).filter((other) => other !== exercise);
  const all = files.flatMap(({ candidates }) => candidates);
  const candidates =
    entry === undefined ? await candidatesFor(files, exercise, rivals) : all.filter((one) => goesBy(one, entry));
  const isAtFault = async (file: OpenedFile): Promise<boolean> => !(file.failure && (await readsInput(file, exercise)));
  const broken = brokenFile(
    await filterAsync(files, isAtFault),
    exercise,
    rivals,
    candidates.some((one) => entry !== undefined || rankOf(one, exercise) < UNRELATED),
  );
  const isToBlame = broken && (candidates.length === 0 || fileRank(broken.name, exercise) < UNRELATED);
  const functions = isToBlame ? [] : await choose(candidates, exercise);
  const programs = entry === undefined ? await wholePrograms(isToBlame ? [] : files, functions, exercise, rivals) : [];
  const chosen = programs.length > 0 ? programs : functions;
  if (chosen.length > 1) return { task, problem: askWhich(chosen, exercise) };
  if (chosen.length === 1)
    return matchWith(chosen[0], task, programs.length > 0 ? [] : otherAttempts(chosen[0], candidates, exercise));
  // What could not be run here may hold the answer under any name.
  const unrun = files.find(({ failure, origin }) => failure?.kind === 'ungraded' && !origin.isSecondary);
  if (unrun?.failure && !(broken && fileRank(broken.name, exercise) < UNRELATED))
    return { task, problem: loadError(unrun.failure, unrun.origin.folder) };
  if (broken?.failure) return { task, problem: loadError(broken.failure, broken.origin.folder, task) };
  const there = all.length > 0 ? ` The functions found are ${listed(all)}.` : '';
  const message =
    entry === undefined
      ? `No function for this exercise was handed in: write ${signatureOf(askedFor(exercise, files[0]?.name))}.`
      : `There is no function named ${entry}.`;
  return { task, problem: { verdict: 'missing', message: message + there } };
}
