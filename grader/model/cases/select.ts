import { UsageError } from '../../errors.ts';
import { PUBLIC_CASES_FOLDER } from '../../installation.ts';
import type { Assignment } from '../assignment/types.ts';
import { isAllowed } from '../exercise/inputs.ts';
import type { KnownExercise } from '../exercise/types.ts';
import { allCases, makeCaseSet } from './case-set.ts';
import { readCaseSet, readManifest } from './store.ts';
import type { CaseSet } from './types.ts';

export interface CaseOptions {
  /** A stored set. */
  cases?: string;
  /** A seed to make a set from. */
  seed?: string;
  /** Whether the set made from `seed` is hidden. */
  hidden?: boolean;
}

/** The set that decides the grade, and the one that feedback may quote. They differ only if the first is hidden. */
export interface CaseSets {
  graded: CaseSet;
  shown: CaseSet;
}

/** Inferring an exercise and then grading it both ask for its cases, and the package's do not change. */
const builtInSets = new Map<string, CaseSet>();

function builtInCaseSet(ids: string[]): CaseSet {
  const set = builtInSets.get(ids.join()) ?? readCaseSet(PUBLIC_CASES_FOLDER, ids);
  builtInSets.set(ids.join(), set);
  return set;
}

const ids = (some: KnownExercise[]): string[] => some.map(({ exercise }) => exercise.id);

function storedCaseSet(folder: string, exercises: KnownExercise[]): CaseSet {
  const set = readCaseSet(folder, ids(exercises));
  const outgrown = exercises.find(
    ({ exercise, inputLimits }) =>
      inputLimits && !allCases(set.files[exercise.id]).every(({ input }) => isAllowed(exercise, input)),
  );
  if (!outgrown) return set;
  throw new UsageError(
    `The case set ${folder} goes beyond the assignment's limits for ${outgrown.exercise.id}. Make it again beside the assignment, with \`grade cases generate\`.`,
  );
}

/** The cases that students have: the assignment's own, or those in the package, with a custom or resized exercise's made afresh. */
async function publicCaseSet(exercises: KnownExercise[], assignment?: Assignment): Promise<CaseSet> {
  if (assignment?.casesFolder) {
    const set = storedCaseSet(assignment.casesFolder, exercises);
    if (set.hidden)
      throw new UsageError(
        `The assignment's "cases" are quoted to students, but ${assignment.casesFolder} is a hidden set. Give that one with --cases.`,
      );
    return set;
  }
  const custom = exercises.filter(({ folder, inputLimits }) => folder || inputLimits);
  const builtIn = builtInCaseSet(ids(exercises.filter((one) => !custom.includes(one))));
  if (custom.length === 0) return builtIn;
  const { generateCaseSet, PUBLIC_SEED } = await import('./generate.ts');
  return makeCaseSet({ ...builtIn.files, ...generateCaseSet(custom, PUBLIC_SEED, false).files }, false);
}

/** An instructor's secret tests count wherever they are at hand, and make the graded set a hidden one. */
async function withSecrets(shown: CaseSet, exercises: KnownExercise[]): Promise<CaseSets> {
  const secretive = exercises.filter(({ secrets }) => secrets);
  if (secretive.length === 0) return { graded: shown, shown };
  const { generateCaseSet, PUBLIC_SEED } = await import('./generate.ts');
  return {
    graded: makeCaseSet({ ...shown.files, ...generateCaseSet(secretive, PUBLIC_SEED, true).files }, true),
    shown,
  };
}

/** Refuses bad options before any work is done, even if no exercise turns out to need cases. */
export function checkCaseOptions({ cases, seed }: CaseOptions): void {
  if (cases !== undefined && seed !== undefined) throw new UsageError('Give --cases or --seed, not both.');
  if (cases !== undefined) readManifest(cases);
}

export async function selectCaseSets(
  exercises: KnownExercise[],
  options: CaseOptions,
  assignment?: Assignment,
): Promise<CaseSets> {
  checkCaseOptions(options);
  const { cases, seed, hidden = false } = options;
  let graded: CaseSet;
  if (cases !== undefined) graded = storedCaseSet(cases, exercises);
  else if (seed !== undefined) graded = (await import('./generate.ts')).generateCaseSet(exercises, seed, hidden);
  else return withSecrets(await publicCaseSet(exercises, assignment), exercises);
  return { graded, shown: graded.hidden ? await publicCaseSet(exercises, assignment) : graded };
}
