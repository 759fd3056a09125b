// Looks for one edit that makes wrong code right. docs/instructors.md describes what it earns.

import { faultsOf, hasLowLimit } from '../judge/faults.ts';
import { EMPTY_GUARD } from '../languages/edits/kinds.ts';
import type { RunEvidence } from '../model/evidence.ts';
import { elementCount, hasEmptyArgument } from '../model/exercise/inputs.ts';
import type { Plan } from '../model/plan.ts';
import type { Trial } from '../model/trial.ts';
import type { Attempt } from '../resolve/resolution.ts';
import { isShortCase } from '../run/diagnose/contrast.ts';
import { gatherEvidence } from '../run/index.ts';
import type { Runner } from '../sandbox/runner.ts';
import { Copies } from './copies.ts';
import { mistakeMendedBy, WRONG_MEMO } from './names.ts';
import { likeliestEdit } from './screen.ts';

/** A textbook solution has a third as many. */
const MAX_EDITS = 900;
/** A slip shows on short inputs. What fails only on longer ones is a limit, and each try would be costly. */
const MAX_ELEMENTS = 64;
/** This backstop is far above what the steps of a try can take. It stops work that steps do not count. */
const SECONDS_PER_TRY = 0.5;

/** The failure to mend. There is none where no edit of the table could, or where edits would only hang. */
function failureToMend(evidence: RunEvidence): Trial | undefined {
  const { reproduction, beforeEmptying, looping, cutOffs, explanation } = evidence;
  const isHopeless =
    explanation.diagnosis?.id === 'int-overflow' ||
    explanation.diagnosis?.id === 'small-table' ||
    (reproduction?.earlier.length ?? 0) > 0 ||
    cutOffs.some(({ status }) => status === 'timed-out');
  const failures = [beforeEmptying ?? [], looping.map(({ trial }) => trial)]
    .flat()
    .filter(({ input }) => elementCount(input) <= MAX_ELEMENTS);
  return isHopeless ? undefined : (failures.find(({ input }) => !hasEmptyArgument(input)) ?? failures[0]);
}

/** The edited code may keep an edge, a limit or slowness that the edit had no part in, and nothing worse. */
function isMended(before: RunEvidence, after: RunEvidence): boolean {
  const [was, is] = [faultsOf(before), faultsOf(after)];
  if (is.others.length > 0) return was.others.length > 0 && hasLowLimit(after, is) && !sharesLimit(before, after);
  if (was.others.length > 0) return true;
  const isSlower = after.time.status === 'broken' && before.time.status !== 'broken';
  return !isSlower && is.edges.length < was.edges.length && is.edges.every((edge) => was.edges.includes(edge));
}

const sharesLimit = (before: RunEvidence, after: RunEvidence): boolean =>
  before.explanation.diagnosis?.id === after.explanation.diagnosis?.id;

/** What an edit has shown. */
type Lead = Pick<RunEvidence, 'repair' | 'proven'>;

async function search(plan: Plan, attempt: Attempt, evidence: RunEvidence, runner: Runner): Promise<Lead | undefined> {
  const failure = failureToMend(evidence);
  if (!failure) return undefined;
  const copies = new Copies(attempt, await attempt.caller.program.language.grammar(), runner);
  const edits = copies.edits().filter(({ kind }) => kind !== EMPTY_GUARD || hasEmptyArgument(failure.input));
  runner.startOver(plan.task.limits);
  const schema = await copies.withAll(edits.slice(0, MAX_EDITS));
  runner.startOver({ ...plan.task.limits, timeLimit: SECONDS_PER_TRY });
  const survivor = schema && (await likeliestEdit(plan, schema, evidence, failure));
  if (!survivor) return undefined;
  const { edit, caller } = survivor;
  // Wrong variants may have spoilt the process, and the edited code is graded as if it had been handed in.
  runner.discard();
  runner.startOver(plan.task.limits);
  const edited = await gatherEvidence(plan, caller.on(await copies.withEdit(edit)), () => {});
  // An edit that mends every short input shows a mistake, even if longer ones show another.
  const isFixed = isMended(evidence, edited);
  if (!isFixed && (!isShortCase(failure) || faultsOf(edited).others.some(isShortCase))) return undefined;
  const hasLostMemo =
    copies.mayHaveMemo && edited.time.growth === 'exponential' && evidence.time.growth !== 'exponential';
  // To turn a memo off is no fix, but it shows where the fault lies.
  if (hasLostMemo) return { proven: WRONG_MEMO };
  const repair = isFixed ? { fix: copies.describe(edit), evidence: edited } : undefined;
  return { repair, proven: mistakeMendedBy(edit) };
}

/** Gives undefined if there is no such edit within the budget, or if the code has no wrong answer to mend. */
export async function findRepair(...args: Parameters<typeof search>): Promise<Lead | undefined> {
  try {
    return await search(...args);
  } catch {
    // The code has its grade by now, and an edited copy that cannot be run must not lose it.
    return undefined;
  }
}
