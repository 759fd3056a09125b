import { BUILT_IN_TASKS, findTask } from '../../catalog/built-in.ts';
import { languageOfStarter, starterFor } from '../../languages/starters.ts';
import { assignmentPath } from '../../model/assignment/locate.ts';
import type { Assignment } from '../../model/assignment/types.ts';
import { boundLabel, describeExercise, describeLayout, signatureOf } from '../../model/exercise/statement.ts';
import { say, terminalWidth } from '../../text/terminal.ts';

export interface AssignmentFlag {
  assignment?: string;
}

/** The code that reads an assignment is loaded only if there is one. */
async function assignmentIfAny({ assignment }: AssignmentFlag): Promise<Assignment | undefined> {
  const path = assignmentPath(assignment);
  return path === undefined ? undefined : (await import('../../catalog/read-assignment.ts')).readAssignment(path);
}

export async function listCommand(flags: AssignmentFlag): Promise<void> {
  const assignment = await assignmentIfAny(flags);
  const tasks = [...(assignment?.tasks ?? []), ...BUILT_IN_TASKS].filter(
    (task, i, all) => all.findIndex(({ exercise }) => exercise.id === task.exercise.id) === i,
  );
  const rows = tasks.map((task) => {
    const { exercise } = task;
    const points = assignment?.tasks.includes(task) ? String(task.points) : '';
    return [
      exercise.id,
      signatureOf(exercise),
      exercise.returns,
      boundLabel(exercise, exercise.time),
      exercise.space ? boundLabel(exercise, exercise.space) : '',
      points,
    ];
  });
  const table = [['id', 'function', 'returns', 'time', 'space', assignment ? 'points' : ''], ...rows];
  const widths = table[0].map((_, column) => Math.max(...table.map((row) => row[column].length)));
  say(
    table
      .map((row) =>
        row
          .map((cell, column) => cell.padEnd(widths[column]))
          .join('  ')
          .trimEnd(),
      )
      .join('\n'),
  );
}

export async function showCommand(id: string, flags: AssignmentFlag & { lang?: string }): Promise<void> {
  const assignment = await assignmentIfAny(flags);
  const { exercise, signature } = findTask(id, assignment);
  const { spelling } = languageOfStarter(starterFor(flags.lang, assignment));
  say(describeExercise(exercise, terminalWidth(), spelling));
  if (signature === 'lenient') say(`\n${describeLayout(exercise, terminalWidth())}`);
}
