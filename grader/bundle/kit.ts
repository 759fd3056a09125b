// What every bundle carries: a folder that needs only Node to grade the assignment.
import { readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { readAssignment } from '../catalog/read-assignment.ts';
import { isUsageError, UsageError } from '../errors.ts';
import { withScratchFolder } from '../files/scratch.ts';
import { writeWhole } from '../files/write.ts';
import { DIST_FOLDER, PACKAGE_ROOT } from '../installation.ts';
import { ASSIGNMENT_FILE } from '../model/assignment/locate.ts';
import type { Assignment, AssignmentFile } from '../model/assignment/types.ts';
import { PUBLIC_SEED } from '../model/cases/generate.ts';
import { type CaseSets, selectCaseSets } from '../model/cases/select.ts';
import { caseSetTexts, readManifest } from '../model/cases/store.ts';
import { type CustomExercises, customExercises } from './custom-exercises.ts';
import { filesAt, inFolder, jsonFile } from './files.ts';
import type { Files } from './types.ts';

/** Grading skips a folder whose name starts with a dot, so the kit goes here where it lies among a student's files. */
export const DOT_FOLDER = '.grader';

/** The grader also looks here for its own public cases. */
const PUBLIC_CASES = 'cases';
const HIDDEN_CASES = 'hidden-cases';

export interface Kit extends Pick<CustomExercises, 'withheld' | 'shared'> {
  files: Files;
  gradedCases: string;
  sets: CaseSets;
}

function graderFiles(): Files {
  const built = readdirSync(DIST_FOLDER).map((name) => `dist/${name}`);
  const copies = ['package.json', 'LICENSE', 'schemas', ...built].map((name) => filesAt(PACKAGE_ROOT, name));
  // Many repositories ignore every dist/, and would lose the grader.
  return Object.assign({ '.gitignore': '!*\n' }, ...copies);
}

/** The assignment with its paths pointing into the kit. */
function movedAssignment({ file, tasks }: Assignment, places: CustomExercises['places']): AssignmentFile {
  const exercises = file.exercises.map((entry, i) => {
    const { exercise, folder } = tasks[i];
    return folder ? { ...entry, id: exercise.id, path: places.get(folder) } : entry;
  });
  return { ...file, $schema: 'schemas/assignment.schema.json', cases: PUBLIC_CASES, exercises };
}

/** The kit's assignment, for a file in the folder that holds the kit. */
export function assignmentBeside(kit: Files, kitFolder: string): string {
  const file: AssignmentFile = JSON.parse(String(kit[ASSIGNMENT_FILE]));
  const inKit = (path?: string): string | undefined => path && `${kitFolder}/${path}`;
  const exercises = file.exercises.map((entry) => ({ ...entry, path: inKit(entry.path) }));
  return jsonFile({ ...file, $schema: inKit(file.$schema), cases: inKit(file.cases), exercises });
}

/** An exercise that needs a package or reads a file works here, and would fail for every student there. */
async function checkLoadsAlone(files: Files): Promise<void> {
  await withScratchFolder(async (folder) => {
    try {
      for (const [name, content] of Object.entries(files)) writeWhole(join(folder, name), content);
      await readAssignment(join(folder, ASSIGNMENT_FILE));
    } catch (error) {
      if (!isUsageError(error) || error.cause) throw error;
      const [cause] = error.message.replaceAll(folder + sep, '').split('\n');
      throw new UsageError(
        `${cause}\nA bundle carries only what a custom exercise imports by a relative path. Copy the rest into its folder, and import it so.`,
      );
    }
  });
}

/** `cases` is a stored set to grade by. `exposure` says why students can read the kit, if they can. */
export async function makeKit(assignment: Assignment, cases?: string, exposure?: string): Promise<Kit> {
  if (exposure && cases !== undefined && readManifest(cases).hidden) {
    throw new UsageError(
      `${cases} is a hidden set, but ${exposure}. Leave out --cases, and keep that set for \`grade batch\` or a gradescope or prairielearn bundle.`,
    );
  }
  const { files, places, withheld, shared } = customExercises(assignment, exposure);
  const setting = { ...files, [ASSIGNMENT_FILE]: jsonFile(movedAssignment(assignment, places)) };
  if (places.size > 0) await checkLoadsAlone(setting);
  const tasks = assignment.tasks.map((task) => (exposure ? { ...task, secrets: undefined } : task));
  const sets = await selectCaseSets(tasks, { cases }, assignment);
  const { graded, shown } = sets;
  const shownFolder = graded.hidden ? assignment.casesFolder : (cases ?? assignment.casesFolder);
  const seed = shownFolder === undefined ? PUBLIC_SEED : readManifest(shownFolder).seed;
  return {
    files: {
      ...graderFiles(),
      ...setting,
      ...inFolder(PUBLIC_CASES, caseSetTexts(shown, seed)),
      ...(graded.hidden && inFolder(HIDDEN_CASES, caseSetTexts(graded))),
    },
    gradedCases: graded.hidden ? HIDDEN_CASES : PUBLIC_CASES,
    sets,
    withheld,
    shared,
  };
}
