// All that a grade depends on besides the submission, as plain data that can go to another machine.

import { join, resolve } from 'node:path';
import { loadExerciseFolder } from '../catalog/exercise-folder.ts';
import { packedBytes } from '../catalog/loaded-folder.ts';
import { assignmentFrom } from '../catalog/read-assignment.ts';
import { fileProblem } from '../errors.ts';
import { commonFolder, portablePath } from '../files/paths.ts';
import { withScratchFolder, writeFiles } from '../files/scratch.ts';
import { decodeText } from '../files/text.ts';
import { faultGrading } from '../grade.ts';
import { buildId } from '../installation.ts';
import { ASSIGNMENT_FILE } from '../model/assignment/locate.ts';
import type { Overrides } from '../model/assignment/settings.ts';
import type { Assignment, AssignmentFile } from '../model/assignment/types.ts';
import { hashOf } from '../model/cases/case-set.ts';
import type { CaseSets } from '../model/cases/select.ts';
import type { CaseSet } from '../model/cases/types.ts';
import type { Isolation } from '../model/isolation.ts';
import type { Grading } from '../model/report.ts';
import { safeLine } from '../text/show-value.ts';

export interface Settings extends Pick<Overrides, 'timeLimit' | 'memoryLimit' | 'signature' | 'hints'> {
  assignment: Assignment;
  caseSets: CaseSets;
  isolation: Isolation;
}

export interface Setup extends Pick<Overrides, 'timeLimit' | 'memoryLimit' | 'signature' | 'hints'> {
  version: 1;
  build: string;
  /** Its paths lead into `exerciseFiles`. */
  assignment: AssignmentFile;
  exerciseFiles: Record<string, string>;
  graded: CaseSet;
  /** Only where `graded` is hidden. */
  shown?: CaseSet;
  isolation: Isolation;
}

const EXERCISES_FOLDER = 'exercises';

export function packSetup({
  assignment,
  caseSets,
  isolation,
  signature,
  hints,
  timeLimit,
  memoryLimit,
}: Settings): Setup {
  const { file, tasks } = assignment;
  const loaded = tasks.flatMap(({ folder }) => (folder ? loadExerciseFolder(folder) : []));
  const paths = loaded.flatMap(({ definitionFiles, referenceFiles }) =>
    [...definitionFiles, ...referenceFiles].map((one) => resolve(one)),
  );
  const root = commonFolder(paths) ?? '';
  const packed = (path: string): string => `${EXERCISES_FOLDER}/${portablePath(root, path)}`;
  const exercises = tasks.map(({ exercise, folder }, i) => ({
    ...file.exercises[i],
    id: exercise.id,
    path: folder && packed(folder),
  }));
  return {
    version: 1,
    build: buildId(),
    assignment: {
      version: file.version,
      title: file.title,
      limits: file.limits,
      signature: file.signature,
      search: file.search,
      findFix: file.findFix,
      scoring: file.scoring,
      credit: file.credit,
      hints: file.hints,
      languages: file.languages,
      exercises,
    },
    exerciseFiles: Object.fromEntries(paths.map((path) => [packed(path), decodeText(packedBytes(loaded, path))])),
    graded: caseSets.graded,
    shown: caseSets.graded.hidden ? caseSets.shown : undefined,
    isolation,
    signature,
    hints,
    timeLimit,
    memoryLimit,
  };
}

/** Changes whenever a grade might. */
export function setupId({ graded, shown, ...rest }: Setup): string {
  return hashOf([rest, graded.hash, graded.hidden, shown?.hash]);
}

/** On the machine that packed it, the assignment itself is at hand, and its exercises may use packages beside them. */
export type Origin = Pick<Assignment, 'file' | 'path'>;

export async function unpackSetup(setup: Setup, origin?: Origin): Promise<Settings> {
  const { graded, shown = graded, isolation, signature, hints, timeLimit, memoryLimit } = setup;
  const files = Object.entries(setup.exerciseFiles).map(([path, text]) => ({ path, bytes: Buffer.from(text) }));
  const assignment = origin
    ? await assignmentFrom(origin.file, origin.path)
    : await withScratchFolder((folder) => {
        writeFiles(folder, files);
        return assignmentFrom(setup.assignment, join(folder, ASSIGNMENT_FILE));
      });
  return { assignment, caseSets: { graded, shown }, isolation, signature, hints, timeLimit, memoryLimit };
}

export function ungraded({ assignment, caseSets }: Settings, cause: unknown): Grading {
  return faultGrading({ assignment, hidden: caseSets.graded.hidden }, fileProblem(cause));
}

/** Refused work may be right, so it is ungraded and left to staff. */
export function refusedGrading(settings: Settings, refusal: string): Grading {
  const grading = ungraded(settings, refusal);
  const message = safeLine(`The submission was refused, so this is ungraded, not zero: ${refusal}.`);
  for (const result of grading.report.results) result.message = message;
  return grading;
}
