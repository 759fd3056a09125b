import { existsSync, lstatSync } from 'node:fs';
import { findAssignment } from '../../catalog/read-assignment.ts';
import { isUsageError, messageOf, UsageError } from '../../errors.ts';
import { isSameFile, isStandardOutput, linkedFile } from '../../files/identity.ts';
import { expandPatterns } from '../../files/patterns.ts';
import { writeWhole } from '../../files/write.ts';
import { faultGrading, gradeJob, type Job } from '../../grade.ts';
import { isSource } from '../../languages/index.ts';
import { ASSIGNMENT_FILE } from '../../model/assignment/locate.ts';
import { readManifest } from '../../model/cases/store.ts';
import type { Grading } from '../../model/report.ts';
import { SERVICE_FORMATS } from '../../report/format-names.ts';
import type { SandboxPool } from '../../sandbox/sandbox-pool.ts';
import { didYouMean } from '../../text/suggest.ts';
import { caseOptions } from '../case-options.ts';
import { type Delivery, deliver, render } from '../deliver.ts';
import type { RunFlags } from '../options.ts';
import { withStatusLine } from '../status-line.ts';

export interface GradeFlags extends RunFlags, Delivery {
  exercise?: string;
  entry?: string;
  assignment?: string;
  watch?: boolean;
}

function usesHiddenCases({ hidden, cases }: Job): boolean {
  try {
    return cases === undefined ? hidden === true : readManifest(cases).hidden;
  } catch {
    // Without a manifest no case was read.
    return false;
  }
}

/** Students read the report, and the reason why a hidden set is refused may quote it. */
function failedGrading(job: Job, error: unknown): Grading {
  const hidden = usesHiddenCases(job);
  const cause = hidden && isUsageError(error) ? 'it is not set up correctly, and its log says why' : messageOf(error);
  return faultGrading({ ...job, hidden }, cause.replace(/\.$/, ''));
}

/** Stands until the real result replaces it, so that a run that is killed leaves neither no file nor an old grade. */
async function writeUnfinished(job: Job, delivery: Delivery): Promise<void> {
  const { format, output } = delivery;
  if (!output || !SERVICE_FORMATS.includes(format)) return;
  // A pipe or a device would keep both.
  if (existsSync(output) && !lstatSync(output).isFile()) return;
  writeWhole(output, await render(failedGrading(job, 'it was stopped before it had finished'), delivery));
}

async function gradeOnce(paths: string[], flags: GradeFlags, pool: SandboxPool): Promise<Grading> {
  const job: Job = { ...flags, ...caseOptions(flags), paths, assignment: undefined };
  await writeUnfinished(job, flags);
  let grading: Grading;
  try {
    job.assignment = await findAssignment(flags.assignment);
    grading = await withStatusLine((onStage) => gradeJob({ ...job, onStage }, pool));
  } catch (error) {
    grading = failedGrading(job, error);
    if (isUsageError(error)) {
      if (SERVICE_FORMATS.includes(flags.format)) await deliver(grading, flags);
      throw error;
    }
  }
  process.exitCode = await deliver(grading, flags);
  return grading;
}

/** Where the report goes, or nothing for standard output. It never goes in place of code or the assignment. */
function outputFor({ output, assignment = ASSIGNMENT_FILE }: GradeFlags, paths: string[]): string | undefined {
  if (output === undefined || isStandardOutput(output)) return undefined;
  const target = linkedFile(output);
  if ([output, target].some(isSource) || [...paths, assignment].some((path) => isSameFile(path, target))) {
    throw new UsageError(
      `--output ${output} would put a report in place of code or the assignment. Choose another name.`,
    );
  }
  return target;
}

export async function gradeCommand(
  given: string[],
  givenFlags: GradeFlags,
  pool: SandboxPool,
  commandNames: string[],
): Promise<void> {
  const paths = expandPatterns(given.length > 0 ? given : ['.']);
  const flags = { ...givenFlags, output: outputFor(givenFlags, paths) };
  const isMistyped = !existsSync(paths[0]) && !/[./\\]/.test(paths[0]) && !SERVICE_FORMATS.includes(flags.format);
  const hint = isMistyped ? didYouMean(paths[0], commandNames) : '';
  if (hint) throw new UsageError(`There is no file, folder or command named ${paths[0]}.${hint}`);
  if (flags.watch)
    await (await import('../watch.ts')).watch(paths, () =>
      gradeOnce(paths, flags, pool).finally(() => pool.warmAgain()),
    );
  else await gradeOnce(paths, flags, pool);
}
