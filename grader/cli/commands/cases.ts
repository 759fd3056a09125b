import { UsageError } from '../../errors.ts';
import { generateCases, verifyCases } from '../../index.ts';
import { assignmentPath } from '../../model/assignment/locate.ts';
import { allCases } from '../../model/cases/case-set.ts';
import { plural } from '../../text/show-value.ts';
import { complain, say } from '../../text/terminal.ts';
import { caseOptions } from '../case-options.ts';
import type { AssignmentFlag } from './catalog.ts';

interface GenerateFlags extends AssignmentFlag {
  seed?: string;
  out: string;
  exercise?: string[];
  hidden?: boolean;
}

export async function generateCommand(flags: GenerateFlags): Promise<void> {
  const { seed, hidden } = caseOptions({ seed: flags.seed });
  if (seed === undefined) throw new UsageError('Give a seed, with --seed TEXT or in GRADE_SEED.');
  const exercises = flags.exercise?.flatMap((ids) => ids.split(',').filter(Boolean));
  const set = await generateCases({
    seed,
    out: flags.out,
    exercises,
    assignment: assignmentPath(flags.assignment),
    hidden: flags.hidden || hidden,
  });
  const files = Object.values(set.files);
  const count = files.reduce((total, file) => total + allCases(file).length, 0);
  say(
    `Wrote ${plural(count, set.hidden ? 'hidden case' : 'case')} for ${plural(files.length, 'exercise')} to ${flags.out} (set ${set.hash.slice(0, 12)}).`,
  );
}

export async function verifyCommand(folder: string, flags: AssignmentFlag): Promise<void> {
  const { exercises, hash, hidden, unlisted } = await verifyCases(folder, {
    assignment: assignmentPath(flags.assignment),
  });
  for (const { id, cases, answersChecked } of exercises) {
    say(
      `ok  ${id}: ${plural(cases, 'case')}${answersChecked ? '' : ' (answers not checked: its reference is not here)'}`,
    );
  }
  if (unlisted.length > 0) complain(`Not in the manifest, so never used: ${unlisted.join(', ')}`);
  say(`${folder} is a sound ${hidden ? 'hidden' : 'public'} case set (set ${hash.slice(0, 12)}).`);
}
