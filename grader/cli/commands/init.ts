import { readdirSync } from 'node:fs';
import { BUILT_IN_TASKS, findTask } from '../../catalog/built-in.ts';
import { findAssignment } from '../../catalog/read-assignment.ts';
import { writeWhole } from '../../files/write.ts';
import { isSource } from '../../languages/index.ts';
import { STARTERS, starterFor } from '../../languages/starters.ts';
import { isFileFor } from '../../resolve/names.ts';
import { say } from '../../text/terminal.ts';
import type { AssignmentFlag } from './catalog.ts';

export async function initCommand(ids: string[], flags: AssignmentFlag & { lang?: string }): Promise<void> {
  const assignment = await findAssignment(flags.assignment);
  const tasks = ids.length > 0 ? ids.map((id) => findTask(id, assignment)) : (assignment?.tasks ?? BUILT_IN_TASKS);
  for (const { exercise } of tasks) {
    const { name, text } = STARTERS[starterFor(flags.lang, assignment)](exercise);
    // Work in another language counts too, as does a name that differs only in case.
    const existing = readdirSync('.').find(
      (file) => isSource(file) && (isFileFor(file, exercise) || file.toLowerCase() === name.toLowerCase()),
    );
    if (!existing) writeWhole(name, text);
    say(existing ? `kept   ${existing}, which is already there` : `wrote  ${name}`);
  }
  say('Write a function, then run `grade`, or `grade --watch`.');
}
