import { realpathSync } from 'node:fs';
import { parse, relative, resolve } from 'node:path';
import { plainTask } from '../catalog/built-in.ts';
import { loadExerciseFolder } from '../catalog/exercise-folder.ts';
import type { ExerciseFolder } from '../catalog/loaded-folder.ts';
import { messageOf, UsageError } from '../errors.ts';
import { gradeJob } from '../grade.ts';
import { languageOf } from '../languages/index.ts';
import type { Assignment, Task } from '../model/assignment/types.ts';
import { allCases } from '../model/cases/case-set.ts';
import { generateCaseSet, PUBLIC_SEED } from '../model/cases/generate.ts';
import type { Case, CaseSet } from '../model/cases/types.ts';
import { MIN_RUNGS } from '../model/exercise/growth.ts';
import { elementCount, hasEmptyArgument } from '../model/exercise/inputs.ts';
import { boundLabel } from '../model/exercise/statement.ts';
import type { Exercise, KnownExercise, Reference } from '../model/exercise/types.ts';
import type { Result } from '../model/report.ts';
import type { SandboxPool } from '../sandbox/sandbox-pool.ts';
import { showInput, showValue, withCommas } from '../text/show-value.ts';
import { checkLadders } from './ladders.ts';
import { checkMutants, type GradeFile } from './mutants.ts';
import { type Declared, departure, type Sample, samplesOf } from './samples.ts';

export interface Checked {
  subject: string;
  problem?: string;
  /** The exercise works, but would pass code that it should not. */
  warning?: string;
  /** It could not be checked on this machine, for this reason. */
  skipped?: string;
  /** For a sample: what it declares, and what the grader said of it. */
  declared?: Declared;
  result?: Result;
}

const OTHER_SEEDS = ['second', 'third'];
const BRUTE_FORCED = ['empty', 'tiny', 'small'];
const MAX_BRUTE_FORCED_ELEMENTS = 16;
const VARIED = ['small', 'medium', 'large'];
const MAX_SHARE_OF_ONE_ANSWER = 0.9;

function problemOf(check: () => string | undefined): string | undefined {
  try {
    return check();
  } catch (error) {
    return messageOf(error);
  }
}

function checkGenerators(known: KnownExercise, set: CaseSet): string | undefined {
  for (const seed of OTHER_SEEDS) generateCaseSet([known], seed, false);
  if (generateCaseSet([known], PUBLIC_SEED, false).hash !== set.hash)
    return 'one seed gave two different sets: draw only from `random`';
  const stray = allCases(set.files[known.exercise.id]).find(
    ({ group, input }) => group !== 'empty' && hasEmptyArgument(input),
  );
  return (
    stray &&
    known.exercise.generators.empty &&
    `case ${stray.id} has an empty argument, and belongs in the group "empty"`
  );
}

function checkAnswers(
  { exercise, inputLimits }: KnownExercise,
  reference: Reference,
  cases: Case[],
): string | undefined {
  const isRight = (answer: unknown, { expected, input, solution }: Case): boolean =>
    exercise.check(answer, expected, input, solution).status === 'right';
  const examples = cases.filter(({ group }) => group === 'examples');
  const misstated = examples.findIndex((one, i) => !isRight(exercise.examples[i].answer, one));
  if (misstated >= 0) {
    const { input, answer } = exercise.examples[misstated];
    return `the example ${showInput(input)} gives ${showValue(answer)}, but the optimum is ${examples[misstated].expected}`;
  }
  if (examples.some((one) => isRight(undefined, one))) return 'the checker accepts undefined';
  if (!reference.bruteForce) return 'reference.ts must export bruteForce';
  const short = cases.filter(
    ({ group, input }) => BRUTE_FORCED.includes(group) && elementCount(input) <= MAX_BRUTE_FORCED_ELEMENTS,
  );
  if (short.length === 0 && !inputLimits)
    return `no tiny or small case has ${MAX_BRUTE_FORCED_ELEMENTS} elements or fewer, so nothing can be compared`;
  for (const { input, expected } of short) {
    const best = reference.bruteForce(...structuredClone(input));
    if (best !== expected) return `on ${showInput(input)} the reference gives ${expected}, and brute force ${best}`;
  }
  return undefined;
}

/** Cases that nearly all have one answer would pass code that gives it for everything. */
function checkVariety({ id, returns }: Exercise, cases: Case[]): Checked {
  const judged = cases.filter(({ group }) => VARIED.includes(group));
  const counts = new Map<string, number>();
  for (const { expected, solution = expected } of judged) {
    const shown = showValue(returns === 'boolean' ? expected !== 0 : solution);
    counts.set(shown, (counts.get(shown) ?? 0) + 1);
  }
  const [answer, count = 0] = [...counts].sort(([, a], [, b]) => b - a)[0] ?? [];
  if (count <= MAX_SHARE_OF_ONE_ANSWER * judged.length) return { subject: `${id}: the answers vary` };
  return {
    subject: `${id}: the answers are nearly all the same`,
    warning: `${withCommas(count)} of the ${withCommas(judged.length)} cases from small to large give ${answer}. Narrow the limits, or add inputs of your own.`,
  };
}

/** Grades files as answers to this one exercise, on `set`. */
export function graderFor(known: KnownExercise, set: CaseSet, pool: SandboxPool): GradeFile {
  // Few checks need a fix.
  const tasks = [{ ...plainTask(known), findFix: false }];
  const assignment: Assignment = { path: '', file: { version: 2, exercises: [] }, tasks };
  return async (path, more) =>
    (await gradeJob({ paths: [path], assignment, caseSets: { graded: set, shown: set }, ...more }, pool)).report
      .results[0];
}

/** Some mistakes are known only by the edit that mends them. */
export async function gradeSample({ path, declared }: Sample, gradeFile: GradeFile): Promise<Result> {
  const result = await gradeFile(path);
  return declared.mistake && !result.diagnosis ? gradeFile(path, { findFix: true }) : result;
}

/** The model must run before anything else can be checked. */
function checkTests({ exercise: { id }, contradictions }: KnownExercise): Checked[] {
  const subject = `${id}: the model agrees with the examples and the files in data/`;
  let problems: string[] = [];
  const failure = problemOf(() => {
    problems = contradictions?.(true) ?? [];
    return undefined;
  });
  return failure || problems.length === 0
    ? [{ subject, problem: failure }]
    : problems.map((problem) => ({ subject, problem }));
}

async function* checkReference(known: KnownExercise, path: string, gradeFile: GradeFile): AsyncGenerator<Checked> {
  const { exercise, contradictions: isModel } = known;
  const own = await gradeFile(path, {
    entry: isModel ? undefined : exercise.functionName,
    trustedRoot: parse(realpathSync(path)).root,
  });
  const hasBound = known.weights?.time !== 0;
  const isSound = own.verdict === 'accepted' && (!hasBound || own.time.growth !== 'unknown');
  const passes = hasBound
    ? `meets its own bound${isModel ? `, ${boundLabel(exercise, exercise.time)}` : ''}`
    : 'passes';
  yield {
    subject: `${exercise.id}: the ${isModel ? 'model' : 'reference'} ${passes}`,
    problem: isSound ? undefined : `${own.verdict}, time ${own.time.growth} (${own.message})`,
  };
  if (isSound && hasBound) yield checkLadders(exercise, own.time);
  if (exercise.ladder.sizes.length < MIN_RUNGS)
    yield { subject: `${exercise.id}: growth is not graded`, warning: 'the limits on size are too narrow to show it.' };
}

/** A built-in exercise has no `referencePath`: the package's own tests hold its reference to its bound. */
export async function* checkExercise(
  known: KnownExercise,
  referencePath: string | undefined,
  samples: Sample[],
  pool: SandboxPool,
  mutants: number,
): AsyncGenerator<Checked> {
  const { exercise, reference, contradictions, folder = '.' } = known;
  const { id } = exercise;
  const tests = contradictions ? checkTests(known) : [];
  yield* tests;
  if (tests.some(({ problem }) => problem)) return;
  let made: CaseSet | undefined;
  yield {
    subject: `${id}: ${contradictions ? 'the model solves every case' : 'inputs obey the constraints'}`,
    problem: problemOf(() => {
      made = generateCaseSet([known], PUBLIC_SEED, false);
      // Each further seed would run a model on large inputs again.
      return contradictions ? undefined : checkGenerators(known, made);
    }),
  };
  const set = made;
  if (!set || !reference) return;
  const cases = allCases(set.files[id]);
  if (!contradictions && (known.folder || reference.bruteForce))
    yield {
      subject: `${id}: the reference agrees with brute force`,
      problem: problemOf(() => checkAnswers(known, reference, cases)),
    };
  yield checkVariety(exercise, cases);

  const gradeFile = graderFor(known, set, pool);
  if (referencePath) yield* checkReference(known, referencePath, gradeFile);
  const right: string[] = [];
  for (const { path, declared } of samples) {
    const subject = `${id}: ${relative(folder, path)} is ${declared.verdict}`;
    const skipped = await languageOf(path)
      ?.engine()
      .then(() => undefined, messageOf);
    const result = skipped ? undefined : await gradeSample({ path, declared }, gradeFile);
    yield { subject, skipped, problem: result && departure(declared, result), result, declared };
    if (declared.verdict === 'accepted' && result?.verdict === 'accepted') right.push(path);
  }
  if (mutants > 0 && right.length > 0) yield* checkMutants(known, right, mutants, gradeFile);
}

function referenceIn(folder: string, { referenceFiles: [path] }: ExerciseFolder): string {
  if (path) return path;
  throw new UsageError(
    `${folder} has no reference.ts or model solution, so there is nothing to check the exercise against.`,
  );
}

/** `mutants` is how many to try for each exercise. */
export async function* checkExerciseFolder(folder: string, pool: SandboxPool, mutants = 0): AsyncGenerator<Checked> {
  const loaded = loadExerciseFolder(resolve(folder));
  const path = referenceIn(folder, loaded);
  for (const known of loaded.exercises)
    yield* checkExercise(known, path, samplesOf(known.folder ?? '.', known.exercise.id), pool, mutants);
}

/** Checks exercises as an assignment sets them. Samples declare their verdicts for the exercise as it stands, and are left out. */
export async function* checkTasks(tasks: Task[], pool: SandboxPool): AsyncGenerator<Checked> {
  for (const task of tasks) {
    const { folder } = task;
    yield* checkExercise(task, folder && referenceIn(folder, loadExerciseFolder(folder)), [], pool, 0);
  }
}
