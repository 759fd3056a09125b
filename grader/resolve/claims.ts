// Which exercise a candidate is meant for. Its names say, and what it answers decides where they do not.

import type { Task } from '../model/assignment/types.ts';
import type { Exercise } from '../model/exercise/types.ts';
import type { Candidate, Offer } from './candidate.ts';
import { bestByFeatures, type Feature, sortByFeatures } from './features.ts';
import type { SubmissionFile } from './list-files.ts';
import {
  fileRank,
  isAmbiguous,
  isFileFor,
  isSpecificName,
  nameRank,
  problemOf,
  rankByWords,
  stem,
  UNRELATED,
  USUAL,
} from './names.ts';
import type { OpenedFile } from './opened-file.ts';

/** What names are weighed against. */
export interface Setting {
  /** The exercises that are set. Empty if they are to be inferred. */
  tasks: Task[];
  builtIns: Task[];
  /** Every candidate of the submission. */
  candidates: Candidate[];
}

/** What a candidate's names say of one problem. */
export interface Naming {
  /** It has the very name that is asked for. */
  isAskedFor: boolean;
  /** Its own name, or else its file's, can mean no other problem. */
  isSpeltOut: boolean;
  /** Its own name can mean no other problem. */
  isOwnName: boolean;
  isSpecific: boolean;
  /** The problem is set, and some name points to it. */
  isSet: boolean;
  nameRank: number;
  fileRank: number;
}

const exercisesOf = (problem: string, { tasks, builtIns }: Setting): Exercise[] =>
  [...tasks, ...builtIns].map(({ exercise }) => exercise).filter((exercise) => problemOf(exercise) === problem);

/** A class or a folder may carry the name in place of the function or the file. */
export const rankOfName = ({ hints, owner }: Candidate, exercise: Exercise): number =>
  Math.min(nameRank(hints, exercise), UNRELATED - Number(nameRank(owner ? [owner] : [], exercise) < UNRELATED));

export const rankOfFile = (name: string, exercise: Exercise): number =>
  Math.min(fileRank(name, exercise), UNRELATED - Number(nameRank(name.split('/').slice(0, -1), exercise) < UNRELATED));

/** A file that may offer nothing is ranked by its name, and by the names in its text. */
export const rankOfOpened = ({ file, text }: OpenedFile, exercise: Exercise): number =>
  Math.min(rankOfFile(file.name, exercise), rankByWords(file.name, text, exercise));

export const isNamedFor = (candidate: Candidate, exercise: Exercise): boolean =>
  Math.min(rankOfName(candidate, exercise), rankOfFile(candidate.file.name, exercise)) < UNRELATED;

/** A function with the name that is asked for is the only attempt. A name as loose as `lcs` says so only of its own file. */
export const shutsOut = ({ candidate, task }: Omit<Offer, 'fit'>, file: SubmissionFile): boolean =>
  candidate.names.includes(task.exercise.functionName) &&
  (candidate.file === file || isSpecificName(candidate.names, task.exercise));

/** Where the course has set a format, a program comes before its functions, unless one has the very name and no output is set. */
export function yieldsToProgram({ candidate, task: { exercise } }: Omit<Offer, 'fit'>): boolean {
  const { format } = exercise;
  return format !== undefined && (format.stdout !== undefined || !isSpecificName(candidate.names, exercise));
}

export function namingOf(candidate: Candidate, { exercise }: Task, setting: Setting): Naming {
  const { hints, file } = candidate;
  const problem = problemOf(exercise);
  const own = exercisesOf(problem, setting);
  const others = setting.builtIns.map((task) => task.exercise).filter((other) => problemOf(other) !== problem);
  const least = (rank: (one: Exercise) => number): number => Math.min(...own.map(rank));
  const isUsual = (names: string[], among: Exercise[]): boolean => among.some((one) => nameRank(names, one) <= USUAL);
  const isClear = (names: string[]): boolean => !others.some((other) => isAmbiguous(names, other));
  const byName = least((one) => rankOfName(candidate, one));
  const byFile = least((one) => rankOfFile(file.name, one));
  const isOwnName = isUsual(hints, own) && isClear(hints);
  // A file's name settles an abbreviation, unless another function there has the problem's own name.
  const isSettledByFile = isAmbiguous(hints, exercise)
    ? byFile < UNRELATED && !setting.candidates.some((one) => one.file === file && isUsual(one.names, own))
    : byFile <= USUAL && isClear([stem(file.name)]) && !isUsual(hints, others);
  const set = own.filter((one) => setting.tasks.some((task) => task.exercise === one));
  return {
    isAskedFor: set.some((one) => isSpecificName(hints, one)),
    isSpeltOut: isOwnName || isSettledByFile,
    isOwnName,
    isSpecific: own.some((one) => isSpecificName(hints, one)),
    isSet: set.length > 0 && Math.min(byName, byFile) < UNRELATED,
    nameRank: byName,
    fileRank: byFile,
  };
}

/** A candidate's best offer for one problem. Before it has been run for that problem, it is presumed to give an answer. */
export interface Claim {
  naming: Naming;
  fit?: Offer['fit'];
}

const mayAnswer = ({ fit }: Claim): boolean => fit?.givesAnswer ?? true;
const solves = ({ fit }: Claim): boolean => fit?.passRate === 1;

/** What a student spells out is what they meant, even if their code solves another problem. */
const OF_A_PROBLEM: Feature<Claim>[] = [
  ({ naming }) => naming.isAskedFor,
  (claim) => claim.naming.isOwnName && mayAnswer(claim),
  (claim) => claim.naming.isSpeltOut && mayAnswer(claim),
  ({ naming }) => naming.isSpecific,
  (claim) => claim.naming.isSet && mayAnswer(claim),
  solves,
  ({ naming }) => naming.isSpeltOut,
  (claim) => claim.naming.nameRank < UNRELATED && mayAnswer(claim),
  ({ naming }) => -naming.nameRank,
  ({ naming }) => -naming.fileRank,
  ({ fit }) => fit?.isRecognisable ?? false,
  ({ fit }) => fit?.passRate ?? 0,
];

export const byProblem = <T extends Claim>(claims: T[]): T[] => sortByFeatures(claims, OF_A_PROBLEM);

/** No problem that comes later by its names can have a better claim. */
export const isDecided = (claim: Claim): boolean =>
  solves(claim) || claim.naming.isAskedFor || (claim.naming.isSpeltOut && mayAnswer(claim));

const isNamedExactly = ({ hints, file }: Candidate, exercise: Exercise): boolean =>
  isSpecificName(hints, exercise) || (exercise.id !== problemOf(exercise) && isFileFor(file.name, exercise));

/** Of a problem's exercises with one type of answer, those that the candidate is meant for. A loose name sets no stricter bound. */
export function byName(candidate: Candidate, tasks: Task[], isInferring: boolean): Task[] {
  const { hints, file } = candidate;
  const exact: Feature<Task>[] = [
    ({ exercise }) => isSpecificName(hints, exercise),
    ({ exercise }) => isFileFor(file.name, exercise),
  ];
  if (isInferring) return sortByFeatures(tasks, exact).slice(0, 1);
  return bestByFeatures(tasks, [
    ...exact,
    ({ exercise }) => -nameRank(hints, exercise),
    ({ exercise }) => -fileRank(file.name, exercise),
  ]);
}

const isTable = ({ task }: Offer): boolean => task.exercise.returns === 'number[][]';
const isReturned = (offer: Offer): boolean => offer.fit.caller.source === 'returned' && !isTable(offer);

/** What is returned says what a function is for. A sequence says more than its length, and a table is seldom the point. */
const OF_A_TYPE: Feature<Offer>[] = [
  ({ candidate, task, fit }) =>
    candidate.kind === 'function' && isNamedExactly(candidate, task.exercise) && fit.returnsRightType,
  (offer) => isReturned(offer) && offer.fit.givesAnswer,
  ({ fit }) => fit.isRecognisable,
  ({ fit }) => fit.givesAnswer,
  (offer) => isReturned(offer) && offer.fit.returnsRightType,
  ({ fit }) => !(fit.isRecognisable && fit.isImplied),
  ({ candidate, task }) => isNamedExactly(candidate, task.exercise),
  (offer) => offer.fit.looksLikeASolution && !isTable(offer) && offer.task.exercise.returns !== 'number',
  (offer) => !isTable(offer),
  ({ candidate, task, fit }) => fit.first.end !== 'returned' && nameRank(candidate.hints, task.exercise) < USUAL,
];

/** Orders a candidate's offers for the exercises of one problem. */
export const byType = (offers: Offer[]): Offer[] => sortByFeatures(offers, OF_A_TYPE);
