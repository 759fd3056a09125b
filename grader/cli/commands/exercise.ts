import { type Checked, checkExerciseFolder } from '../../authoring/check.ts';
import { scaffoldExercise } from '../../authoring/scaffold.ts';
import { SandboxPool } from '../../sandbox/sandbox-pool.ts';
import { plural, safeLine } from '../../text/show-value.ts';
import { say } from '../../text/terminal.ts';
import { EXIT } from '../exit-codes.ts';

export function newCommand(folder: string): void {
  const { id, files } = scaffoldExercise(folder);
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

export async function checkCommand(folder: string | undefined, mutants: number): Promise<void> {
  const pool = new SandboxPool();
  let [failures, warnings] = [0, 0];
  try {
    for await (const checked of checkExerciseFolder(folder ?? '.', pool, mutants)) {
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
