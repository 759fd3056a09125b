import { faultMessage, isUsageError, UsageError } from '../errors.ts';
import { CannotLoad } from '../languages/cannot-load.ts';
import { ENDINGS_IN_WORDS } from '../languages/index.ts';
import type { Task } from '../model/assignment/types.ts';
import type { Runner } from '../sandbox/runner.ts';
import { isHelperOf } from './choose.ts';
import { inferMatches } from './infer.ts';
import type { Unmatched } from './match.ts';
import { loadError, type Match, matchTask } from './match.ts';
import type { OpenedFile } from './opened-file.ts';
import type { Lookup } from './submission.ts';
import { Submission } from './submission.ts';

/** Finds the function for each exercise in one submission. `notes` name the files that were passed over. */
export async function findFunctions(lookup: Lookup, runner: Runner): Promise<{ matches: Match[]; notes: string[] }> {
  const submission = new Submission(lookup, runner);
  const matches = await (lookup.tasks ? matchAll(lookup.tasks, lookup, submission) : inferAll(lookup, submission));
  return {
    matches,
    notes: submission.notes(matches.map((match) => (match.found ? match.found.file.name : match.problem.file))),
  };
}

/** What was not looked at may hold the work, so finding nothing elsewhere proves nothing. */
function unlooked({ passedOver: [first] }: Submission): Unmatched | undefined {
  return first && loadError(new CannotLoad(first.why, first.name, 'needs-review'));
}

async function matchOne(task: Task, { rivals, entry }: Lookup, submission: Submission): Promise<Match> {
  const isMissing = (match: Match): boolean => !match.found && match.problem.verdict === 'missing';
  const files = await submission.open(false);
  const first = await matchTask(files, task, rivals, entry);
  if (!isMissing(first)) return first;
  const secondary = (await submission.open(true)).filter(({ failure, hasRun, main }) => !(failure && hasRun) || main);
  const match = await matchTask([...files, ...secondary], task, rivals, entry);
  const doubt = isMissing(match) && unlooked(submission);
  return doubt ? { task, problem: doubt } : match;
}

/** A fault of the grader costs one exercise its grade, and no other. */
async function matchAll(tasks: Task[], lookup: Lookup, submission: Submission): Promise<Match[]> {
  const matches: Match[] = [];
  for (const task of tasks) {
    try {
      matches.push(await matchOne(task, lookup, submission));
    } catch (error) {
      if (isUsageError(error)) throw error;
      matches.push({ task, problem: { verdict: 'grader-error', message: faultMessage(error) } });
    }
  }
  return matches;
}

async function inferAll({ paths, entry, settle }: Lookup, submission: Submission): Promise<Match[]> {
  const open = (isSecondary: boolean): Promise<OpenedFile[]> => submission.open(isSecondary);
  for (const isSecondary of [false, true]) {
    const matches: Match[] = [];
    for (const file of await open(isSecondary)) matches.push(...(await inferMatches(file, settle, entry)));
    const isHelper = ({ found }: Match): boolean =>
      matches.some(
        (other) => found && other.found && other.found.file !== found.file && isHelperOf(found, other.found),
      );
    if (matches.length > 0) return matches.filter((match) => !isHelper(match));
  }
  const files = [...(await open(false)), ...(await open(true))];
  const names = files.flatMap(({ candidates, main }) =>
    candidates.length === 0 && main ? 'a program that reads input' : candidates.map(({ name }) => name),
  );
  const [broken] = files.flatMap(({ failure }) => failure ?? []);
  if (broken && names.length === 0) return [{ problem: loadError(broken) }];
  const doubt = unlooked(submission);
  if (doubt && names.length === 0) return [{ problem: doubt }];
  if (files.length === 0) {
    throw new UsageError(
      `There is no ${ENDINGS_IN_WORDS} file in ${paths.join(', ')}. Name a file, or run \`grade init\` for starter files.`,
    );
  }
  const found = `${entry && !names.includes(entry) ? `no function named ${entry}, only ` : ''}${names.slice(0, 12).join(', ')}`;
  throw new UsageError(
    `Cannot tell which exercise ${paths.join(', ')} answers (it has ${found}). Say which with --exercise ID; \`grade list\` shows them.`,
  );
}
