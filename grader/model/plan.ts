import type { Task } from './assignment/types.ts';
import { allCases, hashOf } from './cases/case-set.ts';
import { randomStream } from './cases/random.ts';
import type { Case, CaseSet } from './cases/types.ts';
import type { Random } from './exercise/types.ts';

/** Everything about the grading of one exercise on one case set that does not depend on the submission. */
export interface Plan {
  readonly task: Readonly<Task>;
  readonly cases: readonly Case[];
  /** Starts the random stream of a phase. The same name gives the same stream, whatever other phases have drawn. */
  random(phase: string): Random;
}

export function makePlan(task: Task, { files }: CaseSet): Plan {
  const cases = Object.freeze([...allCases(files[task.exercise.id])]);
  // A report shows only a hash of the hashes of whole files, so a student cannot work out this seed from it.
  const seed = hashOf(cases.filter(({ group }) => group === 'medium' || group === 'large' || group === 'growth'));
  const [limits, weights] = [Object.freeze({ ...task.limits }), Object.freeze({ ...task.weights })];
  return Object.freeze({
    task: Object.freeze({ ...task, limits, weights }),
    cases,
    random: (phase: string) => randomStream(seed, phase),
  });
}
