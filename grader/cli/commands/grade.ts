import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { findAssignment } from '../../assignment/read.ts';
import { isUsageError, UsageError } from '../../errors.ts';
import { didYouMean } from '../../files/suggest.ts';
import { isSource } from '../../find/source-text.ts';
import { faultGrading, gradeJob, type Job } from '../../grade.ts';
import type { Grading } from '../../report/types.ts';
import type { SandboxPool } from '../../run/sandbox-pool.ts';
import { type Delivery, deliver } from '../deliver.ts';
import { caseOptions, type RunFlags } from '../options.ts';

export interface GradeFlags extends RunFlags, Delivery {
  exercise?: string;
  entry?: string;
  assignment?: string;
  watch?: boolean;
}

async function gradeOnce(paths: string[], flags: GradeFlags, pool: SandboxPool): Promise<Grading> {
  const job: Job = { ...flags, ...caseOptions(flags), paths, assignment: await findAssignment(flags.assignment) };
  const grading = await gradeJob(job, pool).catch((error) => {
    if (isUsageError(error)) throw error;
    return faultGrading(job, error);
  });
  process.exitCode = await deliver(grading, flags);
  return grading;
}

export async function gradeCommand(
  given: string[],
  flags: GradeFlags,
  pool: SandboxPool,
  commandNames: string[],
): Promise<void> {
  const paths = given.length > 0 ? given : ['.'];
  const hint = existsSync(paths[0]) || /[./\\]/.test(paths[0]) ? '' : didYouMean(paths[0], commandNames);
  if (hint) throw new UsageError(`There is no file, folder or command named ${paths[0]}.${hint}`);
  if (
    flags.output !== undefined &&
    (isSource(flags.output) || paths.some((path) => resolve(path) === resolve(flags.output ?? '')))
  ) {
    throw new UsageError(`--output ${flags.output} would put a report in place of code. Choose another name.`);
  }
  if (flags.watch) await (await import('../watch.ts')).watch(paths, () => gradeOnce(paths, flags, pool));
  else await gradeOnce(paths, flags, pool);
}
