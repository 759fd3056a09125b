// Grades submissions on this machine, for a batch or for a worker.

import { fileProblem } from '../errors.ts';
import { withScratchFolder, writeFiles } from '../files/scratch.ts';
import { faultGrading, gradeJob } from '../grade.ts';
import { DEFAULT_ENGINE } from '../languages/index.ts';
import { DEFAULT_LIMITS } from '../model/limits.ts';
import type { Grading } from '../model/report.ts';
import { HOW_TO_GET_BUBBLEWRAP, SandboxPool } from '../sandbox/sandbox-pool.ts';
import type { StudentFile } from './intake/unpack.ts';
import type { Settings } from './setup.ts';

/** Whoever does a batch's grading: this machine, or workers. */
export interface Graders {
  /** How many submissions to have under way. It may change. */
  capacity(): number;
  /** `key` names the work. A fault in grading comes back as an ungraded report; a rejection ends the run. */
  grade(key: string, files: StudentFile[]): Promise<Grading>;
  close(): Promise<void>;
}

export const hasFault = ({ report }: Grading): boolean =>
  report.results.some(({ verdict }) => verdict === 'grader-error');

export const ranUnsandboxed = ({ report: { isolation } }: Grading): boolean =>
  isolation.length > 0 && !isolation.includes('bubblewrap');

export const sandboxWarning = (cause: string): string =>
  `Warning: students' code runs without the operating system's sandbox (${cause}). ${HOW_TO_GET_BUBBLEWRAP}`;

export function ungraded({ assignment, caseSets }: Settings, cause: unknown): Grading {
  return faultGrading({ assignment, hidden: caseSets.graded.hidden }, fileProblem(cause));
}

export async function gradeFiles(
  files: StudentFile[],
  settings: Settings,
  pool: SandboxPool,
  allowsUnconfined: boolean,
): Promise<Grading> {
  try {
    const grading = await withScratchFolder((folder) => {
      writeFiles(folder, files);
      return gradeJob({ ...settings, paths: [folder], refusesUnconfined: !allowsUnconfined }, pool);
    });
    return { ...grading, sources: grading.sources.map((source) => ({ ...source, folder: '' })) };
  } catch (error) {
    return ungraded(settings, error);
  }
}

/** A pool that is known to work as asked. It warns, once, if the system's sandbox is missing. */
export async function openPool(isStrict: boolean, warn: (text: string) => void): Promise<SandboxPool> {
  const pool = new SandboxPool();
  await (await pool.take(DEFAULT_ENGINE, DEFAULT_LIMITS.memoryLimit, isStrict ? 'strict' : 'auto')).close();
  if (pool.bubblewrapProblem) warn(sandboxWarning(`bubblewrap is not in use: ${pool.bubblewrapProblem}`));
  return pool;
}

/** No child is started ahead of need: with every core busy it would gain nothing. */
export async function localGraders(
  settings: Settings,
  jobs: number,
  warn: (text: string) => void,
  allowsUnconfined = false,
): Promise<Graders> {
  const pool = await openPool(settings.isolation === 'strict', warn);
  return {
    capacity: () => jobs,
    grade: (_key, files) => gradeFiles(files, settings, pool, allowsUnconfined),
    close: () => pool.close(),
  };
}
