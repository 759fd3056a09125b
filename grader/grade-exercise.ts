// Grades the attempts at one exercise, and keeps the best.

import { faultMessage, isUsageError } from './errors.ts';
import { hide, withHints } from './judge/hide.ts';
import { decide } from './judge/index.ts';
import { type Judged, resultWithoutRun } from './judge/results.ts';
import { isMore } from './judge/score.ts';
import { CannotLoad } from './languages/cannot-load.ts';
import type { Task } from './model/assignment/types.ts';
import type { CaseSets } from './model/cases/select.ts';
import type { CaseSet } from './model/cases/types.ts';
import { makePlan } from './model/plan.ts';
import type { Fix, Grading, Result } from './model/report.ts';
import { type Attempt, type Found, type Resolution, type Unresolved, unloaded } from './resolve/resolution.ts';
import { gatherEvidence } from './run/index.ts';
import type { Runner } from './sandbox/runner.ts';
import { safeLine } from './text/show-value.ts';

export interface Graded extends Judged {
  source: Grading['sources'][number];
  hiddenFailure?: Result;
  /** For staff, whatever the student may see of it. */
  fix?: Fix;
}

/** A grade, and the way to look for an edit that mends the code. That is costly, so it waits until it is needed. */
type Repairable<T> = T & { repaired(): Promise<T> };

interface GradingContext {
  sets: CaseSets;
  runner: Runner;
  onStage?(stage: string): void;
}

export const NO_SOURCE: Graded['source'] = { folder: '', files: {} };

const MAX_NAMED = 12;

const UNCONFINED = 'It ran with no sandbox, since bubblewrap is not in use. That is fine for your own code.';

const RULINGS: Record<Unresolved['kind'], Pick<Result, 'verdict' | 'needsReview' | 'notStarted'>> = {
  'student-error': { verdict: 'load-error' },
  'needs-review': { verdict: 'load-error', needsReview: true },
  ungraded: { verdict: 'grader-error' },
  missing: { verdict: 'missing' },
  'not-started': { verdict: 'missing', notStarted: true },
};

export function graderFault(task: Task | undefined, error: unknown, where: Partial<Result> = {}): Judged {
  return resultWithoutRun(task, { ...where, verdict: 'grader-error', message: safeLine(faultMessage(error)) });
}

function unresolved({ kind, task, message, file, folder = '', entry, location, text }: Unresolved): Graded {
  const where = { file: file ?? null, entry: entry ?? null, ...(location && { location }) };
  return {
    ...resultWithoutRun(task, { ...RULINGS[kind], ...where, message: safeLine(message) }),
    source: { folder, files: file && text ? { [file]: text } : {} },
  };
}

async function gradeAttempt(task: Task, attempt: Attempt, context: GradingContext): Promise<Repairable<Graded>> {
  const { caller, file, texts } = attempt;
  const { sets, runner } = context;
  const onStage = (stage: string): void => context.onStage?.(`${task.exercise.id}, ${stage}`);
  const run = async (set: CaseSet): Promise<Repairable<Judged>> => {
    try {
      runner.startOver(task.limits);
      const plan = makePlan(task, set);
      const evidence = await gatherEvidence(plan, caller, onStage);
      const judged = decide(plan, evidence);
      const repaired = async (): Promise<Judged> => {
        if (!task.findFix || !(evidence.reproduction || evidence.looping.length > 0)) return judged;
        onStage('looking for an edit that mends it');
        const lead = await (await import('./fix/index.ts')).findRepair(plan, attempt, evidence, runner);
        return lead ? decide(plan, { ...evidence, ...lead }) : judged;
      };
      return { ...judged, repaired };
    } catch (error) {
      if (isUsageError(error)) throw error;
      // Nothing that the code says may come out of a hidden run. A fault of the grader costs this exercise alone.
      const failed =
        error instanceof CannotLoad && !set.hidden
          ? unresolved(unloaded(error, task))
          : graderFault(task, error, { file: file.name, entry: caller.isProgram ? null : caller.callee.name });
      return { ...failed, repaired: async () => failed };
    }
  };
  const source = { folder: file.folder, files: texts };
  const graded = (open: Judged, hidden?: Judged): Graded => {
    const { result, exactScore } = hidden ?? open;
    const shown = withHints(hidden ? hide(result, open.result) : result, task.hints);
    const isUnconfined = caller.program.language.isNative && !runner.layers.includes('bubblewrap');
    const notes = [...shown.notes, ...(isUnconfined ? [UNCONFINED] : [])];
    if (hidden) runner.discard();
    const hiddenFailure = hidden && result.verdict !== 'accepted' ? result : undefined;
    return { result: { ...shown, notes }, exactScore, source, hiddenFailure, fix: result.fix ?? shown.fix };
  };
  // The public run goes first, and the process ends after the hidden one, so no feedback comes from one that saw it.
  const open = await run(sets.shown);
  const hidden = sets.graded.hidden && !open.result.needsReview ? await run(sets.graded) : undefined;
  return { ...graded(open, hidden), repaired: async () => graded(await open.repaired(), await hidden?.repaired()) };
}

/** An attempt that the grader failed on may be better than any that fell short. */
function isBetter(one: Graded, other: Graded): boolean {
  const tier = ({ result }: Graded): number => ['grader-error', 'accepted'].indexOf(result.verdict);
  return tier(one) === tier(other) ? isMore(one.exactScore, other.exactScore) : tier(one) > tier(other);
}

function listed(attempts: Attempt[], home: string): string {
  const titles = attempts.slice(0, MAX_NAMED).map((attempt) => attempt.title(home));
  return safeLine(titles.join(', ')) + (attempts.length > titles.length ? ' and more' : '');
}

async function gradeBest(
  { task, attempts, passedOver, unloadedFiles, doubt }: Found,
  context: GradingContext,
): Promise<Graded> {
  const tried: Repairable<Graded>[] = [];
  const isAccepted = (): boolean => tried.at(-1)?.result.verdict === 'accepted';
  for (const attempt of attempts) if (!isAccepted()) tried.push(await gradeAttempt(task, attempt, context));
  const graded: Graded[] = [];
  const needsNoFix = isAccepted() || doubt?.overrules === 'any-failure';
  for (const { repaired, ...one } of tried) graded.push(needsNoFix ? one : await repaired());
  const best = graded.reduce((sofar, one) => (isBetter(one, sofar) ? one : sofar));
  const { verdict, notes } = best.result;
  const hasFailed = verdict !== 'accepted' && verdict !== 'grader-error';
  if (doubt && hasFailed && (doubt.overrules === 'any-failure' || verdict === 'too-slow'))
    return unresolved(doubt.review);
  const counted = attempts[graded.indexOf(best)];
  const home = counted.file.name;
  const worse = attempts.filter((_, i) => graded[i] && graded[i] !== best);
  const ungraded = [...attempts.slice(graded.length), ...passedOver];
  if (ungraded.length > 0)
    notes.unshift(`Not graded: ${listed(ungraded, home)}. --entry NAME grades another function.`);
  if (worse.length > 0) notes.unshift(`The best attempt counts. Also graded, and no better: ${listed(worse, home)}.`);
  const others = [
    ...[...worse, ...ungraded].map(({ file, caller }) => ({
      file: file.name,
      isNamesake: caller.callee.name === counted.caller.callee.name,
    })),
    ...unloadedFiles.map((file) => ({ file, isNamesake: true })),
  ];
  return { ...best, source: { ...best.source, others: others.filter(({ file }) => file !== home) } };
}

export async function gradeResolution(resolution: Resolution, context: GradingContext): Promise<Graded> {
  return resolution.kind === 'found' ? gradeBest(resolution, context) : unresolved(resolution);
}
