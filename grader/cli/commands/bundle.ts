import { writeBundle } from '../../bundle/index.ts';
import type { BundleName } from '../../bundle/names.ts';
import { findAssignment } from '../../catalog/read-assignment.ts';
import { UsageError } from '../../errors.ts';
import { ASSIGNMENT_FILE } from '../../model/assignment/locate.ts';
import { plural } from '../../text/show-value.ts';
import { say } from '../../text/terminal.ts';

interface BundleFlags {
  assignment?: string;
  out: string;
  cases?: string;
  lang: string;
  force?: boolean;
}

export async function bundleCommand(name: BundleName, flags: BundleFlags): Promise<void> {
  const { out, cases, lang: language, force = false } = flags;
  if (out === '') throw new UsageError('--out is empty. Name the folder or the zip to write.');
  const assignment = await findAssignment(flags.assignment);
  if (!assignment)
    throw new UsageError(
      `A bundle is made from an assignment, and there is no ${ASSIGNMENT_FILE} here. Name one with --assignment FILE.`,
    );
  const { graded, replaced, advice } = await writeBundle(name, assignment, { out, cases, language, force });
  say(
    `Wrote the ${name} bundle to ${out}: ${plural(assignment.tasks.length, 'exercise')}, ${graded.hidden ? 'hidden' : 'public'} cases (set ${graded.hash.slice(0, 12)}).`,
  );
  if (replaced.length > 0) say(`Replaced ${plural(replaced.length, 'file')}.`);
  for (const line of advice) say(line);
}
