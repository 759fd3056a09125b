// Works out which exercises a file answers, when neither an assignment nor --exercise says.
import { BUILT_IN_TASKS } from '../assignment/catalog.ts';
import type { Task } from '../assignment/types.ts';
import { choose, filterAsync, fitsKind, isHelperOf, isViable } from './choose.ts';
import { goesBy, loadError, type Match, matchTask } from './match.ts';
import { brokenFileRank, EXACT, fileRank, isFileFor, nameRank, problemOf, UNRELATED } from './names.ts';
import type { Candidate, OpenedFile } from './opened-file.ts';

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
    if (byName < 1 && exercise.id.includes('-')) return -2;
    return isFileFor(file.name, exercise) ? -1 : Math.min(byName, fileRank(file.name, exercise), UNRELATED - 1);
  };
  return best(fitting.length > 0 ? fitting : siblings, rank) ?? hint;
}

function hintFor({ names, file }: Candidate): Task | undefined {
  const byName = best(BUILT_IN_TASKS, ({ exercise }) => nameRank(names, exercise));
  const byFile = taskOfFile(file);
  // An abbreviation may stand for either of two problems on the same inputs, and then the file's name settles it.
  const isAbbreviation = names.every((name) => name.length <= 4 || name === 'default');
  return byName &&
    byFile &&
    isAbbreviation &&
    byFile.exercise.parameters.length === byName.exercise.parameters.length &&
    byFile.exercise.parameters[0].name === byName.exercise.parameters[0].name
    ? byFile
    : byName;
}

async function namedAnswers(candidates: Candidate[]): Promise<Map<Candidate, Task>> {
  const tasks = new Map<Candidate, Task>();
  for (const candidate of candidates) {
    const hint = hintFor(candidate);
    if (hint) tasks.set(candidate, await taskOf(candidate, hint));
  }
  const entries = [...tasks];
  const viable = await filterAsync(entries, ([one, { exercise }]) => isViable(one, exercise));
  const isOwnAnswer = ([one, { exercise }]: [Candidate, Task]): boolean =>
    one.reach === 'exported' && nameRank(one.names, exercise) === EXACT;
  return new Map(
    entries.filter((entry) => {
      const [one, task] = entry;
      const peers = (
        viable.some(([, other]) => problemOf(other.exercise) === problemOf(task.exercise)) ? viable : entries
      ).filter(([, other]) => problemOf(other.exercise) === problemOf(task.exercise));
      const isUsed = peers.some(([user, other]) => other !== task && user.parameters > 0 && isHelperOf(one, user));
      return (
        isOwnAnswer(entry) ||
        (peers.includes(entry) &&
          !isUsed &&
          (one.parameters > 0 || !peers.some(([other]) => other.parameters > 0) || viable.includes(entry)))
      );
    }),
  );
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
  const answers = await namedAnswers(offered);
  const byFile = taskOfFile(file);
  if (answers.size === 0 && byFile && offered.length > 0) {
    const [only] = await choose(offered, byFile.exercise);
    answers.set(only, await taskOf(only, byFile));
  }
  const tasks = [...new Set(answers.values())];
  const matches: Match[] = [];
  for (const task of tasks) {
    const match = await matchTask([file], task, tasks, entry);
    if (match.found) {
      match.notes.push(
        `Inferred ${task.exercise.id} from the name and from what ${match.found.name} returns. Choose another with --exercise ID.`,
      );
    }
    matches.push(match);
  }
  return matches;
}
