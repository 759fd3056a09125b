import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type Checked, checkExerciseFolder, checkTasks } from '../../authoring/check.ts';
import { scaffoldExercise } from '../../authoring/scaffold.ts';
import { BUILT_IN_TASKS, findTask } from '../../catalog/built-in.ts';
import { findAssignment } from '../../catalog/read-assignment.ts';
import { ASSIGNMENT_FILE } from '../../model/assignment/locate.ts';
import { SandboxPool } from '../../sandbox/sandbox-pool.ts';
import { plural, safeLine } from '../../text/show-value.ts';
import { say } from '../../text/terminal.ts';
import { EXIT } from '../exit-codes.ts';
import type { AssignmentFlag } from './catalog.ts';

interface CheckFlags extends AssignmentFlag {
  mutants: number;
}

const isDefinition = (name: string): boolean => /^exercise(\.(ts|js|json))?$/.test(name);

export function newCommand(folder: string, language?: string): void {
  const { id, files } = scaffoldExercise(folder, language);
  for (const file of files) say(`wrote  ${file}`);
  say(
    `Edit it, run \`grade exercise check ${folder}\`, and list it in the assignment as ${JSON.stringify({ id, path: folder, points: 100 })}.`,
  );
}

function lineFor({ subject, problem, warning, skipped }: Checked): string {
  const [label, detail] =
    Object.entries({ FAIL: problem, warn: warning, skip: skipped }).find(([, text]) => text) ?? [];
  return safeLine(label ? `${label}  ${subject}: ${detail}` : `ok    ${subject}`);
}

/** `name` is an exercise's folder, an assignment, or the id of an exercise as the assignment sets it. */
async function checksOf(name: string, flags: CheckFlags, pool: SandboxPool): Promise<AsyncGenerator<Checked>> {
  const isFolder = statSync(name, { throwIfNoEntry: false })?.isDirectory();
  const holdsExercise = isFolder ? readdirSync(name).some(isDefinition) : isDefinition(basename(name));
  const beside = isFolder ? join(name, ASSIGNMENT_FILE) : name;
  const named = flags.assignment ?? (existsSync(beside) ? beside : undefined);
  if (holdsExercise || (isFolder && named === undefined)) return checkExerciseFolder(name, pool, flags.mutants);
  const assignment = await findAssignment(named);
  if (assignment && existsSync(name)) return checkTasks(assignment.tasks, pool);
  const isId = [...(assignment?.tasks ?? []), ...BUILT_IN_TASKS].some(({ exercise }) => exercise.id === name);
  return isId ? checkTasks([findTask(name, assignment)], pool) : checkExerciseFolder(name, pool, flags.mutants);
}

export async function checkCommand(name: string | undefined, flags: CheckFlags): Promise<void> {
  const pool = new SandboxPool();
  let [failures, warnings] = [0, 0];
  try {
    for await (const checked of await checksOf(name ?? '.', flags, pool)) {
      say(lineFor(checked));
      if (checked.problem) failures++;
      if (checked.warning) warnings++;
    }
  } finally {
    await pool.close();
  }
  const sound = `The exercise is sound${warnings > 0 ? `, with ${plural(warnings, 'warning')}` : ''}.`;
  say(failures === 0 ? sound : `${plural(failures, 'check')} failed.`);
  process.exitCode = failures === 0 ? EXIT.ok : EXIT.notAccepted;
}
