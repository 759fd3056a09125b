import { checkExerciseFolder } from '../../authoring/check.ts';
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

export async function checkCommand(folder = '.'): Promise<void> {
  const pool = new SandboxPool();
  let failures = 0;
  try {
    for await (const { subject, problem, skipped } of checkExerciseFolder(folder, pool)) {
      say(
        safeLine(
          problem ? `FAIL  ${subject}: ${problem}` : skipped ? `skip  ${subject}: ${skipped}` : `ok    ${subject}`,
        ),
      );
      if (problem) failures++;
    }
  } finally {
    await pool.close();
  }
  say(failures === 0 ? 'The exercise is sound.' : `${plural(failures, 'check')} failed.`);
  process.exitCode = failures === 0 ? EXIT.ok : EXIT.notAccepted;
}
