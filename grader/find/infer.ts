// Works out which exercises a file answers, when neither an assignment nor --exercise says.
import { BUILT_IN_TASKS } from '../model/assignment/catalog.ts';
import type { Task } from '../model/assignment/types.ts';
import { choose, filterAsync, fitsKind, isHelperOf, isViable } from './choose.ts';
import { goesBy, loadError, type Match, matchTask } from './match.ts';
import { brokenFileRank, EXACT, fileRank, isFileFor, nameRank, problemOf, UNRELATED } from './names.ts';
import { type Candidate, type OpenedFile, takesInput } from './opened-file.ts';

function best(tasks: Task[], rank: (task: Task) => number): Task | undefined {
  const least = Math.min(...tasks.map(rank));
  return least < UNRELATED ? tasks.find((task) => rank(task) === least) : undefined;
}

const taskOfFile = ({ name }: OpenedFile): Task | undefined =>
  best(BUILT_IN_TASKS, ({ exercise }) => fileRank(name, exercise));

/** The name gives the problem, and the kind of value tells its exercises apart. */
async function taskOf(candidate: Candidate, hint: Task): Promise<Task> {
  const { file, names } = candidate;
  const kind = await file.kindOf(candidate, hint.exercise);
  const siblings = BUILT_IN_TASKS.filter(({ exercise }) => problemOf(exercise) === problemOf(hint.exercise));
  const fitting = siblings.filter(({ exercise }) => fitsKind(kind === 'printed-number' ? 'number' : kind, exercise));
  const rank = ({ exercise }: Task): number => {
    const byName = nameRank(names, exercise);
    // A function's own name outranks its file's, unless that name is just the problem's, which fits any of them.
    if (byName < 1 && exercise.id !== problemOf(exercise)) return -2;
    return isFileFor(file.name, exercise) ? -1 : Math.min(byName, fileRank(file.name, exercise), UNRELATED - 1);
  };
  return best(fitting.length > 0 ? fitting : siblings, rank) ?? hint;
}

const firstType = ({ exercise }: Task): string => exercise.parameters[0].type;

function hintFor(candidate: Candidate): Task | undefined {
  const { names, file, parameters } = candidate;
  const isTooFew = ({ exercise }: Task): boolean =>
    parameters > 0 && parameters < exercise.parameters.length && !takesInput(candidate, exercise);
  const byName = best(
    BUILT_IN_TASKS.filter((task) => !isTooFew(task)),
    ({ exercise }) => nameRank(names, exercise),
  );
  const byFile = taskOfFile(file);
  // An abbreviation may stand for either of two problems on strings, and then the file's name settles it.
  const isAbbreviation = names.every((name) => name.length <= 4 || name === 'default');
  return byName && byFile && isAbbreviation && firstType(byName) === 'string' && firstType(byFile) === 'string'
    ? byFile
    : byName;
}

type Answer = { candidate: Candidate; task: Task };

/** Of the functions that are named for one problem, those that answer an exercise and are not just helpers. */
async function withoutHelpers(answers: Answer[]): Promise<Answer[]> {
  const viable = await filterAsync(answers, ({ candidate, task }) => isViable(candidate, task.exercise));
  const isExportedAsAsked = ({ candidate, task }: Answer): boolean =>
    candidate.reach === 'exported' && nameRank(candidate.names, task.exercise) === EXACT;
  const isUsed = ({ candidate, task }: Answer): boolean =>
    viable.some((user) => user.task !== task && isHelperOf(candidate, user.candidate));
  const kept = answers.filter((answer) => isExportedAsAsked(answer) || (viable.includes(answer) && !isUsed(answer)));
  if (kept.length > 0) return kept;
  // None of them works, so the likeliest is graded, to say why.
  const [likeliest] = await choose(
    answers.map(({ candidate }) => candidate),
    answers[0].task.exercise,
  );
  return answers.filter(({ candidate }) => candidate === likeliest);
}

async function tasksByName(candidates: Candidate[]): Promise<Task[]> {
  const byProblem = new Map<string, Answer[]>();
  for (const candidate of candidates) {
    const hint = hintFor(candidate);
    if (!hint) continue;
    const problem = problemOf(hint.exercise);
    byProblem.set(problem, [...(byProblem.get(problem) ?? []), { candidate, task: await taskOf(candidate, hint) }]);
  }
  const tasks = new Set<Task>();
  for (const answers of byProblem.values()) for (const { task } of await withoutHelpers(answers)) tasks.add(task);
  return [...tasks];
}

/** A broken file's text cannot be run, so here alone its words are read for a name. */
function taskOfBrokenFile(file: OpenedFile): Task | undefined {
  return (
    taskOfFile(file) ?? best(BUILT_IN_TASKS, ({ exercise }) => brokenFileRank(file.name, file.failure?.text, exercise))
  );
}

/** Empty if nothing in the file points to an exercise. */
export async function inferMatches(file: OpenedFile, entry?: string): Promise<Match[]> {
  if (file.failure) {
    const task = taskOfBrokenFile(file);
    return task || file.origin.isNamed ? [{ task, problem: loadError(file.failure, file.origin.folder) }] : [];
  }
  const offered = file.candidates.filter((one) =>
    entry === undefined ? file.origin.isNamed || one.definedIn === file.name : goesBy(one, entry),
  );
  const tasks = await tasksByName(offered);
  const byFile = taskOfFile(file);
  if (tasks.length === 0 && byFile && offered.length > 0) {
    const [only] = await choose(offered, byFile.exercise);
    tasks.push(await taskOf(only, byFile));
  }
  const matches: Match[] = [];
  for (const task of tasks) {
    const match = await matchTask([file], task, tasks, entry);
    if (match.found) {
      const isSeen = fitsKind(await file.kindOf(match.found, task.exercise), task.exercise);
      const evidence = isSeen ? 'the name and the return type' : 'the name';
      match.notes.unshift(`Inferred ${task.exercise.id} from ${evidence}; --exercise overrides that.`);
    }
    matches.push(match);
  }
  return matches;
}
