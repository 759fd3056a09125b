// The one way through: find the function, add the meter, run it in a child, judge, report.

import { findTask } from './catalog/built-in.ts';
import { ruleOnExamples } from './early.ts';
import { faultMessage, isUsageError, UsageError } from './errors.ts';
import { VERSION } from './installation.ts';
import { hide } from './judge/hide.ts';
import { decide } from './judge/index.ts';
import { type Judged, resultWithoutRun } from './judge/results.ts';
import { fraction, rounded, shownScore, sum } from './judge/score.ts';
import { DEFAULT_ENGINE } from './languages/index.ts';
import type { Overrides } from './model/assignment/settings.ts';
import { DEFAULT_SETTINGS, overridden } from './model/assignment/settings.ts';
import type { Assignment, Task } from './model/assignment/types.ts';
import { allCases, hashOf } from './model/cases/case-set.ts';
import { type CaseOptions, type CaseSets, checkCaseOptions, selectCaseSets } from './model/cases/select.ts';
import type { Case } from './model/cases/types.ts';
import type { Isolation, IsolationLayer } from './model/isolation.ts';
import { makePlan } from './model/plan.ts';
import type { Grading, Result } from './model/report.ts';
import { findFunctions } from './resolve/index.ts';
import { checkExists } from './resolve/list-files.ts';
import type { Match } from './resolve/match.ts';
import { gatherEvidence } from './run/index.ts';
import { Runner } from './sandbox/runner.ts';
import type { SandboxPool } from './sandbox/sandbox-pool.ts';
import { safeLine } from './text/show-value.ts';

export interface Job extends CaseOptions, Overrides {
  /** With an assignment they are one submission. Without, each is graded by itself. */
  paths: string[];
  assignment?: Assignment;
  exercise?: string;
  entry?: string;
  isolation?: Isolation;
  /** The code is a stranger's, so a language with no isolation of its own needs the system's. */
  refusesUnconfined?: boolean;
  /** Sets that are already at hand, in place of `cases` and `seed`. */
  caseSets?: CaseSets;
  /** For an exercise's own reference, which may import from anywhere below this folder. */
  trustedRoot?: string;
  /** Is told what is being done, for a display of progress. */
  onStage?(stage: string): void;
}

interface Graded extends Judged {
  source: Grading['sources'][number];
  hiddenFailure?: Result;
}

const BOUNDS = ['time', 'space', 'technique'];

function graderFault(task: Task | undefined, error: unknown, where: Partial<Result> = {}): Judged {
  return resultWithoutRun(task, { ...where, verdict: 'grader-error', message: safeLine(faultMessage(error)) });
}

/** A fault of the grader costs one exercise its grade, and no other. */
async function orFault(task: Task | undefined, where: Partial<Result>, work: () => Promise<Judged>): Promise<Judged> {
  try {
    return await work();
  } catch (error) {
    if (isUsageError(error)) throw error;
    return graderFault(task, error, where);
  }
}

async function gradeMatch(match: Match, sets: CaseSets, runner: Runner, job: Job): Promise<Graded> {
  if (!match.found) {
    const { file = null, folder = '', message, text, ...problem } = match.problem;
    return {
      ...resultWithoutRun(match.task, { ...problem, file, message: safeLine(message) }),
      source: { folder, files: file && text ? { [file]: text } : {} },
    };
  }
  const { task, found, caller, notes, fallback } = match;
  const { graded, shown } = sets;
  const run = (set: CaseSets['graded']): Promise<Judged> =>
    orFault(task, { file: found.file.name, entry: caller.isProgram ? null : found.name }, async () => {
      runner.startOver(task.limits);
      const plan = makePlan(task, set);
      const onStage = (stage: string): void => job.onStage?.(`${task.exercise.id}, ${stage}`);
      return (await ruleOnExamples(plan, caller)) ?? decide(plan, await gatherEvidence(plan, caller, onStage));
    });
  const source = {
    folder: found.file.origin.folder,
    files: found.program.texts,
  };
  // The public run goes first, and the process ends after the hidden one, so no feedback comes from one that saw it.
  const open = await run(shown);
  const isOverBound = open.result.groups.some(({ name, status }) => BOUNDS.includes(name) && status === 'failed');
  if (fallback && isOverBound) return gradeMatch({ ...match, task: fallback, fallback: undefined }, sets, runner, job);
  const inferred = `Inferred ${task.exercise.id} from the names and the kind of answer; --exercise overrides that.`;
  open.result.notes.unshift(...(tasksOf(job) ? [] : [inferred]), ...notes);
  if (found.program.language.isNative && !runner.layers.includes('bubblewrap'))
    open.result.notes.push('It ran with no sandbox, since bubblewrap is not in use. That is fine for your own code.');
  if (!graded.hidden) return { ...open, source };
  const { result, exactScore } = await run(graded);
  runner.discard();
  return {
    result: hide(result, open.result),
    exactScore,
    source,
    hiddenFailure: result.verdict === 'accepted' ? undefined : result,
  };
}

/** With the job's settings. Undefined where the exercises are to be inferred. */
function tasksOf(job: Job): Task[] | undefined {
  const { assignment, exercise } = job;
  const tasks = exercise === undefined ? assignment?.tasks : [findTask(exercise, assignment)];
  return tasks?.map((task) => overridden(task, job));
}

async function gradePaths(
  job: Job,
  paths: string[],
  runner: Runner,
): Promise<{ graded: Graded[]; sets: CaseSets; notes: string[] }> {
  const { assignment, entry, trustedRoot, refusesUnconfined } = job;
  const tasks = tasksOf(job);
  const select = (some: Task[]): Promise<CaseSets> | CaseSets => job.caseSets ?? selectCaseSets(some, job, assignment);
  // Where the exercises are known, a broken case set is refused before any code runs.
  const known = tasks && (await select(tasks));
  const instructorFolders = [
    job.cases,
    assignment?.casesFolder,
    ...(assignment?.tasks ?? []).map(({ folder }) => folder),
  ].filter((folder) => folder !== undefined);
  const rivals = job.exercise === undefined ? (tasks ?? []) : [];
  const settle = (task: Task): Task => overridden(task, job);
  const publicCases = async (task: Task): Promise<Case[]> =>
    allCases((known ?? (await selectCaseSets([task], {}))).shown.files[task.exercise.id]);
  let matches: Match[] = [];
  let notes: string[] = [];
  const graded: Graded[] = [];
  job.onStage?.('loading the code');
  try {
    ({ matches, notes } = await findFunctions(
      { paths, tasks, rivals, entry, instructorFolders, trustedRoot, refusesUnconfined, settle, publicCases },
      runner,
    ));
  } catch (error) {
    if (isUsageError(error)) throw error;
    for (const task of tasks ?? [undefined])
      graded.push({ ...graderFault(task, error), source: { folder: '', files: {} } });
  }
  const sets =
    known ?? (await select(matches.flatMap((match) => (match.found ? [match.task, match.fallback ?? []].flat() : []))));
  for (const match of matches) graded.push(await gradeMatch(match, sets, runner, job));
  return { graded, sets, notes };
}

function summarise(
  judged: Judged[],
  caseSet: Grading['report']['caseSet'],
  isolation: IsolationLayer[],
  assignment?: Assignment,
  notes: string[] = [],
): Grading['report'] {
  const results = judged.map(({ result }) => result);
  const maxScore = rounded(sum(results.map((result) => fraction(result.maxScore))), 6);
  const isFull = results.every((result) => result.verdict === 'accepted' || result.maxScore === 0);
  const total = sum(judged.map(({ exactScore }) => exactScore));
  const hasPassed = !caseSet.hidden && results.some(({ verdict }) => verdict === 'accepted');
  return {
    version: 1,
    grader: VERSION,
    ...(assignment?.title && { title: assignment.title }),
    score: results.some(({ score }) => score === null) ? null : shownScore(total, maxScore, isFull),
    maxScore,
    caseSet,
    isolation,
    results,
    notes: [
      ...notes,
      ...(hasPassed ? ['These were the public cases. Your final grade may also use hidden ones.'] : []),
    ],
  };
}

/** Grades what is at the paths. Throws `UsageError`; a fault of the grader is reported as `grader-error`. */
export async function gradeJob(job: Job, pool: SandboxPool): Promise<Grading> {
  const { paths, assignment, isolation = 'auto' } = job;
  for (const path of paths) checkExists(path);
  checkCaseOptions(job);
  if (job.entry !== undefined && (tasksOf(job)?.length ?? 1) > 1)
    throw new UsageError('--entry names one function, so say with --exercise which exercise it answers.');
  // Functions are looked for under the first exercise's limits.
  const { limits } = tasksOf(job)?.[0] ?? overridden(DEFAULT_SETTINGS, job);
  if (isolation === 'strict') await pool.insistOnBubblewrap(DEFAULT_ENGINE, limits.memoryLimit);
  const graded: Graded[] = [];
  const notes: string[] = [];
  const hashes = new Set<string>();
  let hidden = false;
  let layers: IsolationLayer[] = [];
  for (const submission of assignment && job.exercise === undefined ? [paths] : paths.map((path) => [path])) {
    const runner = new Runner(pool, isolation, limits);
    try {
      const { sets, ...done } = await gradePaths(job, submission, runner);
      graded.push(...done.graded);
      notes.push(...done.notes);
      hashes.add(sets.graded.hash);
      hidden = sets.graded.hidden;
      if (runner.layers.length > 0) layers = runner.layers;
    } finally {
      await runner.close();
    }
  }
  const hash = hashes.size === 1 ? [...hashes][0] : hashOf([...hashes]);
  return {
    report: summarise(graded, { hash, hidden }, layers, assignment, notes),
    sources: graded.map(({ source }) => source),
    hiddenFailures: graded.flatMap(({ hiddenFailure }) => hiddenFailure ?? []),
  };
}

/** A report for a job that failed as a whole, so that there is always one to write. */
export function faultGrading(job: Pick<Job, 'assignment' | 'exercise' | 'hidden'>, error: unknown): Grading {
  const tasks = job.assignment?.tasks.filter(({ exercise }) => (job.exercise ?? exercise.id) === exercise.id) ?? [];
  const judged = (tasks.length > 0 ? tasks : [undefined]).map((task) => graderFault(task, error));
  const report = summarise(judged, { hash: '', hidden: job.hidden ?? false }, [], job.assignment);
  return { report, sources: judged.map(() => ({ folder: '', files: {} })), hiddenFailures: [] };
}
