// The verdict and its one sentence. A wrong answer or a throw outranks slowness.

import { CannotLoad, kindOfRefusal } from '../languages/cannot-load.ts';
import { isWaived } from '../model/assignment/weights.ts';
import { describeInput } from '../model/exercise/describe-input.ts';
import { exceeds } from '../model/exercise/growth.ts';
import { sizeOf } from '../model/exercise/inputs.ts';
import { lineText, locationOf } from '../model/places.ts';
import type { Result } from '../model/report.ts';
import { loadError } from '../resolve/match.ts';
import { isNotStarted } from '../resolve/opened-file.ts';
import { safeLine, showInput, withCommas } from '../text/show-value.ts';
import { type GroupRun, hasPassed } from './answers/groups.ts';
import type { Reproduction } from './answers/reproduce.ts';
import { failureMessage } from './feedback/counterexample.ts';
import type { Findings } from './findings.ts';
import type { Measurements } from './growth/measurements.ts';
import type { Subject, Trial } from './subject.ts';

export interface Ruling extends Pick<Result, 'verdict' | 'message' | 'location' | 'notStarted' | 'needsReview'> {
  /** The call to show as the counterexample. */
  shown?: Reproduction;
}

/** A starter, or a function that needs something that it cannot have, is not worth running further. */
export function ruleOnExamples({ program, entry }: Subject, { trials }: GroupRun): Ruling | undefined {
  const outcome = trials.at(-1)?.outcome;
  if (outcome && trials.length === 1 && isNotStarted(outcome)) {
    return {
      verdict: 'missing',
      notStarted: true,
      message: `Not started: write the body of ${safeLine(entry.names[0] ?? entry.name)}.`,
    };
  }
  if (!outcome?.cause || outcome.cause === 'access') return undefined;
  const location = program.locate(outcome.site);
  const cause = outcome.error?.replace('stopped: ', '') ?? '';
  const { verdict, message, needsReview } = loadError(
    new CannotLoad(cause, location ?? program.file, kindOfRefusal(outcome.cause)),
  );
  return { verdict, location, message: safeLine(message), ...(needsReview && { needsReview }) };
}

const BYTES_PER_ELEMENT = 8;

function ruleOnCutOff({ program, exercise, task }: Subject, trial: Trial, isLooping: boolean): Ruling {
  const location = program.locate(trial.outcome.site);
  const input = isLooping ? showInput(trial.input) : `an input of size ${withCommas(sizeOf(exercise, trial.input))}`;
  const at = location ? ` at ${lineText(location)}` : '';
  const ruling = (verdict: Ruling['verdict'], what: string): Ruling => ({
    verdict,
    location,
    message: `On ${input} your code ${what}`,
    shown: isLooping ? { trial, earlier: [] } : undefined,
  });
  const { bulk } = trial.outcome;
  if (bulk) {
    const isTooLarge = bulk * BYTES_PER_ELEMENT > task.limits.memoryLimit * 2 ** 20;
    const what = `makes or goes through an array of some ${withCommas(bulk)} elements${at}. Size it by the input.`;
    return ruling(isTooLarge ? 'too-much-memory' : 'too-slow', what);
  }
  if (trial.stopped === 'memory') {
    const hint = isLooping ? ' Look for a loop that keeps adding and never ends.' : '';
    return ruling(
      'too-much-memory',
      `was stopped${at} for using too much memory (the limit is ${task.limits.memoryLimit} MB).${hint}`,
    );
  }
  if (trial.stopped === 'backstop') {
    return ruling(
      'too-slow',
      'hit the CPU time limit, also on a second try, though it was within its step budget. Look for a loop that never ends, or for work that steps do not count, such as a regular expression.',
    );
  }
  const hint = isLooping
    ? 'Look for a loop or a recursion that never ends.'
    : 'That is far more than the exercise needs.';
  return ruling('too-slow', `was still running${at} when its step budget ran out. ${hint}`);
}

export function rule(subject: Subject, findings: Findings, { time, space }: Measurements): Ruling {
  const { exercise, task } = subject;
  const { reproduction, cutOffs, looping, groups } = findings;
  if (reproduction) {
    const { stopped, outcome } = reproduction.trial;
    const message = failureMessage(subject, reproduction);
    return {
      verdict: stopped ? 'runtime-error' : 'wrong-answer',
      message,
      location: subject.program.locate(outcome.site),
      shown: reproduction,
    };
  }
  const { ladder, isTooSlow, isExcused } = findings.time;
  if ((exceeds(time.growth, exercise.time.growth) && !isExcused) || (isTooSlow && cutOffs.length === 0)) {
    const [hottest] = time.lines;
    const growth =
      { exponential: 'exponentially', unknown: 'faster than the bound' }[String(time.growth)] ?? `as ${time.label}`;
    const worst = ladder?.trials.get(time.points.at(-1)?.size ?? 0)?.input;
    const isShaped = worst && !Object.hasOwn(exercise.ladder.families, time.family ?? '');
    const where = isShaped ? ` They do so on input like ${describeInput(exercise, worst)}.` : '';
    const message = `Your answers are right${cutOffs.length > 0 ? ' on the inputs that finish' : ''}, but the steps grow ${growth}, and ${time.bound?.label} is asked for.${where}`;
    return { verdict: 'too-slow', message, location: hottest && locationOf(hottest) };
  }
  if (cutOffs.length > 0) {
    // Later calls get smaller budgets, so only the first tells whether it was steps or memory that ran out.
    const shortest = looping.find(({ stopped }) => stopped === cutOffs[0].stopped);
    return ruleOnCutOff(subject, shortest ?? cutOffs[0], shortest !== undefined);
  }
  if (findings.space.isOverBound && !isWaived(task, 'space')) {
    const growth = {
      'not-flat': `keeps growing when ${space.family}`,
      'fixed-table': 'has a fixed size that would hold the whole table',
      growing: space.growth === 'unknown' ? 'grows faster than the bound' : `grows as ${space.label}`,
    }[findings.space.fault ?? 'growing'];
    return {
      verdict: 'too-much-memory',
      message: `Your answers are right, but your memory ${growth}, and ${space.bound?.label} is asked for.`,
    };
  }
  if (exercise.technique === 'recursion' && findings.space.isRecursive === false && !isWaived(task, 'technique')) {
    return {
      verdict: 'wrong-technique',
      message: 'Your answers are right, but loops do the work, and this exercise asks for top-down recursion.',
    };
  }
  if (!groups.every(hasPassed)) throw new Error('some cases were neither answered nor stopped');
  const count = groups.reduce((total, { cases }) => total + cases, 0);
  const pace = time.growth === 'unknown' ? 'within the step budget' : `in ${time.label} time`;
  return { verdict: 'accepted', message: `Right on all ${withCommas(count)} cases, ${pace}.` };
}
