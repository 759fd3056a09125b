// Works out which exercises a file answers, when neither an assignment nor --exercise says.

import { BUILT_IN_TASKS } from '../catalog/built-in.ts';
import type { Task } from '../model/assignment/types.ts';
import type { Exercise } from '../model/exercise/types.ts';
import { choose, doesAnotherJob, filterAsync, fitsKind, isAdaptable, isHelperOf, isViable } from './choose.ts';
import { goesBy, loadError, type Match, matchTask } from './match.ts';
import {
  EXACT,
  fileRank,
  isAmbiguous,
  isFileFor,
  isSettledByFile,
  nameRank,
  problemOf,
  rankByWords,
  rankOf,
  UNRELATED,
  USUAL,
} from './names.ts';
import { type Candidate, type OpenedFile, takesInput } from './opened-file.ts';

const MAX_UNNAMED_TRIED = 4;

function best(tasks: Task[], rank: (task: Task) => number): Task | undefined {
  const least = Math.min(...tasks.map(rank));
  return least < UNRELATED ? tasks.find((task) => rank(task) === least) : undefined;
}

const taskOfFile = ({ name }: OpenedFile): Task | undefined =>
  best(BUILT_IN_TASKS, ({ exercise }) => fileRank(name, exercise));

const siblingsOf = ({ exercise }: Task): Task[] =>
  BUILT_IN_TASKS.filter((other) => problemOf(other.exercise) === problemOf(exercise));

/** A sequence says more than its length, and a table is seldom the point. */
const TELLING_KINDS: Exercise['returns'][] = ['string', 'number[]', 'number', 'number[][]'];

/** The kinds of answer that code gives in some form, but for those that it gives less directly than another. */
async function kindsInSomeForm(candidate: Candidate, tasks: Task[]): Promise<Exercise['returns'][]> {
  const found: { returns: Exercise['returns']; remoteness: number }[] = [];
  for (const returns of TELLING_KINDS) {
    const task = tasks.find(({ exercise }) => exercise.returns === returns);
    const fit = task && (await candidate.file.fitOf(candidate, task.exercise));
    if (!fit?.answers) continue;
    const { source, path, decoder } = fit.caller.reading;
    const isImplied = decoder?.from === 'table' || (path.length > 1 && typeof path.at(-1) !== 'string');
    const distance = isImplied ? 2 : source === 'printed' ? 3 : Number(path.length > 0);
    found.push({ returns, remoteness: distance + (fit.isAttempt ? 0 : 4) });
  }
  return found.sort((a, b) => a.remoteness - b.remoteness).map(({ returns }) => returns);
}

/** The name gives the problem, and the kind of value tells its exercises apart. */
async function taskOf(candidate: Candidate, hint: Task): Promise<Task> {
  const { file, names } = candidate;
  const siblings = siblingsOf(hint);
  const rank = ({ exercise }: Task): number => {
    const byName = nameRank(names, exercise);
    // A function's own name outranks its file's, unless that name is just the problem's, which fits any of them.
    if (byName < USUAL && exercise.id !== problemOf(exercise)) return -2;
    return isFileFor(file.name, exercise) ? -1 : Math.min(byName, fileRank(file.name, exercise), UNRELATED - 1);
  };
  const kind = await file.kindOf(candidate, hint.exercise);
  let fitting = siblings.filter(({ exercise }) => fitsKind(kind === 'number-as-text' ? 'number' : kind, exercise));
  const isSettled =
    fitting.length > 0 && kind !== 'number-as-text' && kind !== 'number[][]' && takesInput(candidate, hint.exercise);
  if (!isSettled && file.isLenient(hint.exercise)) {
    const kinds = await kindsInSomeForm(candidate, siblings);
    const isAskedFor = (task: Task): boolean =>
      rank(task) < 0 &&
      task.exercise.id !== problemOf(task.exercise) &&
      (kinds.includes(task.exercise.returns) || fitting.includes(task));
    if (kinds.length > 0)
      fitting = siblings.filter((task) =>
        siblings.some(isAskedFor) ? isAskedFor(task) : task.exercise.returns === kinds[0],
      );
  }
  return best(fitting.length > 0 ? fitting : siblings, rank) ?? hint;
}

function hintFor(candidate: Candidate): Task | undefined {
  const parameters = candidate.parameters + (candidate.instance?.parameters ?? 0);
  const isTooFew = ({ exercise }: Task): boolean =>
    parameters > 0 && parameters < exercise.parameters.length && !takesInput(candidate, exercise);
  const possible = BUILT_IN_TASKS.filter((task) => !isTooFew(task));
  return (
    possible.find(({ exercise }) => isSettledByFile(candidate, exercise)) ??
    best(possible, ({ exercise }) => rankOf(candidate, exercise))
  );
}

type Answer = { candidate: Candidate; task: Task };

/** Of the functions that are named for one problem, those that answer an exercise and are not just helpers. */
async function withoutHelpers(all: Answer[]): Promise<Answer[]> {
  const hasAnotherJob = async (user: Answer): Promise<boolean> =>
    (await filterAsync(all, ({ candidate, task }) => doesAnotherJob(user.candidate, [candidate], task.exercise)))
      .length > 0 && !(await user.candidate.file.fitOf(user.candidate, user.task.exercise)).isAttempt;
  const answers = await filterAsync(all, async (answer) => !(await hasAnotherJob(answer)));
  const direct = await filterAsync(answers, ({ candidate, task }) => isViable(candidate, task.exercise));
  const viable =
    direct.length > 0
      ? direct
      : await filterAsync(answers, ({ candidate, task }) => isAdaptable(candidate, task.exercise));
  const isExportedAsAsked = ({ candidate, task }: Answer): boolean =>
    candidate.reach === 'exported' && nameRank(candidate.names, task.exercise) === EXACT;
  const isUsed = ({ candidate, task }: Answer): boolean =>
    viable.some((user) => user.task !== task && isHelperOf(candidate, user.candidate));
  return answers.filter((answer) => isExportedAsAsked(answer) || (viable.includes(answer) && !isUsed(answer)));
}

/** Where none of a problem's functions works, the likeliest is graded, to say why. */
async function likeliestOf(answers: Answer[]): Promise<Answer[]> {
  const [likeliest] = await choose(
    answers.map(({ candidate }) => candidate),
    answers[0].task.exercise,
  );
  return answers.filter(({ candidate }) => candidate === likeliest);
}

/** Its name could mean either problem, and it solves the one that its file is named for. */
async function isAbbreviationOfFile(candidate: Candidate, exercise: Exercise): Promise<boolean> {
  const own = taskOfFile(candidate.file);
  if (!own || problemOf(own.exercise) === problemOf(exercise) || !isAmbiguous(candidate.names, own.exercise))
    return false;
  return (await candidate.file.fitOf(candidate, (await taskOf(candidate, own)).exercise)).share === 1;
}

async function answersByName(candidates: Candidate[]): Promise<Answer[]> {
  const byProblem = new Map<string, Answer[]>();
  for (const candidate of candidates) {
    const hint = hintFor(candidate);
    if (!hint) continue;
    const problem = problemOf(hint.exercise);
    byProblem.set(problem, [...(byProblem.get(problem) ?? []), { candidate, task: await taskOf(candidate, hint) }]);
  }
  const kept: Answer[] = [];
  for (const answers of byProblem.values()) {
    const working = await withoutHelpers(answers);
    kept.push(...(working.length > 0 ? working : await likeliestOf(answers)));
  }
  // Beside real work, a loose name alone does not show that the file attempts another exercise.
  const sure = await filterAsync(kept, async ({ candidate, task: { exercise } }) => {
    if (kept.length > 1 && (await isAbbreviationOfFile(candidate, exercise))) return false;
    if (kept.length === 1 || rankOf(candidate, exercise) <= USUAL) return true;
    const isOnItsProblem = problemOf(taskOfFile(candidate.file)?.exercise ?? exercise) === problemOf(exercise);
    const { isAttempt, answers } = await candidate.file.fitOf(candidate, exercise);
    return isAttempt || (answers && isOnItsProblem && takesInput(candidate, exercise));
  });
  return sure.length > 0 ? sure : kept;
}

/** Where no name says anything, the exercise whose public cases the code answers, if there is one. */
async function taskByBehaviour(candidates: Candidate[]): Promise<Task | undefined> {
  const outermost = candidates.filter(
    (one) => !candidates.some((user) => isHelperOf(one, user) && user.parameters > 0),
  );
  const problems = BUILT_IN_TASKS.filter((task) => siblingsOf(task)[0] === task);
  for (const candidate of outermost.slice(0, MAX_UNNAMED_TRIED)) {
    for (const problem of problems) {
      const task = await taskOf(candidate, problem);
      if ((await candidate.file.fitOf(candidate, task.exercise)).share === 1) return task;
    }
  }
  return undefined;
}

async function tasksIn(file: OpenedFile, offered: Candidate[], main: Candidate | undefined): Promise<Task[]> {
  const byFile = taskOfFile(file);
  const answers = await answersByName(offered);
  if (answers.length === 0 && byFile && offered.length > 0) {
    const [candidate] = await choose(offered, byFile.exercise);
    answers.push({ candidate, task: await taskOf(candidate, byFile) });
  }
  const hint = answers[0]?.task ?? byFile;
  const isAttempt = async ({ candidate, task }: Answer): Promise<boolean> =>
    (await file.fitOf(candidate, task.exercise)).isAttempt;
  if (main && hint && (await filterAsync(answers, isAttempt)).length === 0) {
    const task = await taskOf(main, hint);
    if (!(await file.fitOf(main, task.exercise)).takesNoInput) return [task];
  }
  if (hint || !(main || file.origin.isNamed)) return [...new Set(answers.map(({ task }) => task))];
  const guess = (main && (await taskByBehaviour([main]))) ?? (await taskByBehaviour(offered));
  return guess ? [guess] : [];
}

/** A broken file's text cannot be run, so here alone its words are read for a name. */
function taskOfBrokenFile(file: OpenedFile): Task | undefined {
  return (
    taskOfFile(file) ?? best(BUILT_IN_TASKS, ({ exercise }) => rankByWords(file.name, file.failure?.text, exercise))
  );
}

/** Empty if nothing in the file points to an exercise. `settle` gives a built-in task the job's settings. */
export async function inferMatches(file: OpenedFile, settle: (task: Task) => Task, entry?: string): Promise<Match[]> {
  const offered = file.candidates.filter((one) =>
    entry === undefined ? file.origin.isNamed || one.definedIn === file.name : goesBy(one, entry),
  );
  const main = entry === undefined && file.isLenient(BUILT_IN_TASKS[0].exercise) ? file.main : undefined;
  const tasks = (await tasksIn(file, offered, main)).map(settle);
  if (tasks.length === 0 && file.failure) {
    const task = taskOfBrokenFile(file);
    const isProgram = main && !(await file.fitOf(main, BUILT_IN_TASKS[0].exercise)).takesNoInput;
    if (isProgram || !(task || file.origin.isNamed)) return [];
    return [{ task, problem: loadError(file.failure, file.origin.folder, task && settle(task)) }];
  }
  const matches: Match[] = [];
  for (const task of tasks) {
    const match = await matchTask([file], task, tasks, entry);
    const plainest = siblingsOf(task).find(({ exercise }) => exercise.returns === task.exercise.returns) ?? task;
    const isAskedFor = isFileFor(file.name, task.exercise) || nameRank(match.found?.names ?? [], task.exercise) < USUAL;
    if (match.found && plainest.exercise !== task.exercise && !isAskedFor) match.fallback = settle(plainest);
    matches.push(match);
  }
  return matches;
}
