import { dirname, resolve } from 'node:path';
import { isUsageError, UsageError } from '../errors.ts';
import { parseTyped, readTyped } from '../files/typed.ts';
import { validateAssignment } from '../files/validators.ts';
import { creditIdsOf } from '../model/assignment/credit.ts';
import { assignmentPath } from '../model/assignment/locate.ts';
import { DEFAULT_SETTINGS, overridden } from '../model/assignment/settings.ts';
import type { Assignment, AssignmentFile, Entry, Task } from '../model/assignment/types.ts';
import { partWeights } from '../model/assignment/weights.ts';
import { GROUPS, type KnownExercise } from '../model/exercise/types.ts';
import { inWords } from '../text/show-value.ts';
import { didYouMean } from '../text/suggest.ts';
import { BUILT_IN_TASKS, DEFAULT_POINTS, findTask } from './built-in.ts';

async function exerciseOf({ id, path }: Entry, folder: string): Promise<KnownExercise> {
  if (path === undefined) {
    if (id === undefined) throw new UsageError('give an "id", or the "path" of a custom exercise.');
    if (!/[/\\]/.test(id)) return findTask(id);
  }
  const { loadExerciseFolder } = await import('./exercise-folder.ts');
  const found = loadExerciseFolder(resolve(folder, (path ?? id ?? '').replaceAll('\\', '/'))).exercises;
  const chosen = path === undefined || id === undefined ? found : found.filter(({ exercise }) => exercise.id === id);
  if (chosen.length === 1) return chosen[0];
  throw new UsageError(
    `"id" must be one of those that ${path ?? id} defines: ${found.map(({ exercise }) => exercise.id).join(', ')}.`,
  );
}

/** These fields need the code that adapts an exercise, which most assignments need not load. */
const ADAPTING = 'minSize maxSize minValue maxValue alphabet elements examples stdin tests stdout'.split(' ');

async function adapted(known: KnownExercise, entry: Entry): Promise<KnownExercise> {
  const { functionName, statement, bounds: { time, space } = {} } = entry;
  const bounded = { ...known.exercise };
  if (time) bounded.time = { growth: time };
  if (space) bounded.space = space === 'none' ? undefined : { growth: space };
  const base = { ...known, exercise: bounded };
  const isAdapted = Object.entries(entry).some(([field, value]) => ADAPTING.includes(field) && value !== undefined);
  const { exercise, ...rest } = isAdapted ? (await import('./adapt/index.ts')).adapted(base, entry) : base;
  if (exercise.examples.length === 0)
    throw new UsageError(`no example of ${exercise.id} is within its limits. Give one in "examples".`);
  if (known.weights?.time === 0 && entry.weights?.time)
    throw new UsageError(`the limits of ${exercise.id} are too narrow to show growth, so "time" can have no weight.`);
  return { ...rest, exercise: { ...exercise, ...(functionName && { functionName }), ...(statement && { statement }) } };
}

/** Credit that can never be given is refused, since the instructor would take it for being in force. */
function checkCredit({ credit = {} }: Pick<Entry, 'credit'>, tasks: Task[], known = tasks): void {
  if (Object.keys(credit).length > 0 && tasks.every(({ scoring }) => scoring === 'by-group'))
    throw new UsageError('"credit" has no effect while the scoring is by-group. Add "scoring": "by-mistake".');
  const ids = [...new Set(known.flatMap(({ exercise }) => creditIdsOf(exercise)))].sort();
  const unknown = Object.keys(credit).find((id) => !ids.includes(id));
  if (unknown !== undefined)
    throw new UsageError(
      `"credit" names ${JSON.stringify(unknown)}, which is no mistake here.${didYouMean(unknown, ids)} It may name ${inWords(ids, 'or')}.`,
    );
}

async function readTask(entry: Entry, file: AssignmentFile, folder: string): Promise<Task> {
  const known = await adapted(await exerciseOf(entry, folder), entry);
  const task: Task = {
    ...known,
    ...overridden(DEFAULT_SETTINGS, {
      ...file.limits,
      ...entry.limits,
      signature: entry.signature ?? file.signature,
      search: file.search,
      findFix: file.findFix,
      hints: entry.hints ?? file.hints,
    }),
    scoring: entry.scoring ?? file.scoring ?? (file.version === 1 ? 'by-group' : 'by-mistake'),
    credit: { ...file.credit, ...entry.credit },
    languages: file.languages,
    points: entry.points ?? DEFAULT_POINTS,
    weights: { ...known.weights, ...entry.weights },
  };
  const groups = partWeights(task).filter(({ part }) => GROUPS.some((group) => group === part));
  if (groups.every(({ weight }) => weight === 0)) {
    const names = inWords(
      groups.map(({ part }) => `"${part}"`),
      'or',
    );
    throw new UsageError(
      `every group of cases has weight 0, so no answer would be checked. In "weights", give ${names} a weight above 0.`,
    );
  }
  checkCredit(entry, [task]);
  return task;
}

export async function readAssignment(path: string): Promise<Assignment> {
  const file = parseTyped<AssignmentFile>(readTyped(path, 'the assignment'), path, validateAssignment);
  const assignment = await assignmentFrom(file, path);
  // A file of version 1 opens whatever its date is, and is refused only by the commands that need the date.
  if (file.version > 1 && (file.due ?? file.latePenalty) !== undefined)
    (await import('../late/deadline.ts')).readDeadline({ ...assignment, path });
  return assignment;
}

/** `file` is what `path` held when it was read. */
export async function assignmentFrom(file: AssignmentFile, path: string): Promise<Assignment> {
  const folder = dirname(resolve(path));
  const tasks: Task[] = [];
  for (const [i, entry] of file.exercises.entries()) {
    try {
      const task = await readTask(entry, file, folder);
      if (tasks.some(({ exercise }) => exercise.id === task.exercise.id))
        throw new UsageError(`${task.exercise.id} is listed twice.`);
      tasks.push(task);
    } catch (error) {
      throw isUsageError(error) ? new UsageError(`${path}: exercises[${i}]: ${error.message}`) : error;
    }
  }
  try {
    // One scale may serve all the assignments of a course.
    checkCredit(file, tasks, [...tasks, ...BUILT_IN_TASKS]);
  } catch (error) {
    throw isUsageError(error) ? new UsageError(`${path}: ${error.message}`) : error;
  }
  return {
    path: resolve(path),
    file,
    title: file.title,
    casesFolder: file.cases && resolve(folder, file.cases),
    tasks,
  };
}

export async function findAssignment(named?: string): Promise<Assignment | undefined> {
  const path = assignmentPath(named);
  return path === undefined ? undefined : readAssignment(path);
}
