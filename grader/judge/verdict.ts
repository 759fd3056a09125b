// The verdict and its one sentence, for code whose answers are right as far as it gave any.
import { exceeds } from '../exercise/growth.ts';
import { elementCount, sizeOf } from '../exercise/inputs.ts';
import { showInput, withCommas } from '../report/show-value.ts';
import type { Location, Result, SpaceResult, TimeResult } from '../report/types.ts';
import type { Limits } from '../run/limits.ts';
import type { SpaceFinding } from './space.ts';
import type { Subject, Trial } from './subject.ts';

export interface Findings {
  subject: Subject;
  limits: Limits;
  time: TimeResult;
  space: SpaceResult;
  spaceFinding: SpaceFinding;
  /** The first call that ran out of steps, memory or time. */
  cutOff?: Trial;
  caseCount: number;
}

/** A call that does not finish on so short an input is looping, not slow. */
export const isShort = ({ input }: Trial): boolean => elementCount(input) <= 24;

type Ruling = Pick<Result, 'verdict' | 'message' | 'location'>;

function ruleOnCutOff({ subject, limits }: Findings, trial: Trial): Ruling {
  const location: Location | undefined = subject.source.locate(trial.outcome.site);
  const input = isShort(trial)
    ? showInput(trial.input)
    : `an input of size ${withCommas(sizeOf(subject.exercise, trial.input))}`;
  const at = location ? ` at line ${location.line}` : '';
  if (trial.stopped === 'memory') {
    const hint = isShort(trial) ? ' Look for a loop that keeps adding and never ends.' : '';
    return {
      verdict: 'too-much-memory',
      location,
      message: `On ${input} your code was stopped${at} for using too much memory (the limit is ${limits.memoryLimit} MB).${hint}`,
    };
  }
  if (trial.stopped === 'backstop') {
    const message = `On ${input} your code hit the CPU time limit twice, the second time running alone, while still within its step budget. The time goes into work that steps do not count, such as a regular expression or BigInt.`;
    return { verdict: 'too-slow', location, message };
  }
  const hint = isShort(trial) ? 'Look for a loop or a recursion that never ends.' : 'That is past its step budget.';
  const steps = withCommas(Math.floor((trial.outcome.steps - 1) / 100_000) * 100_000);
  return {
    verdict: 'too-slow',
    location,
    message: `On ${input} your code was still running${at} after ${steps} steps. ${hint}`,
  };
}

export function ruleOnRightAnswers(findings: Findings): Ruling {
  const { subject, time, space, spaceFinding, cutOff, caseCount } = findings;
  const { exercise } = subject;
  if (exceeds(time.growth, exercise.time.growth)) {
    const [hottest] = time.lines;
    const growth = time.growth === 'exponential' ? 'exponentially' : `as ${time.label}`;
    const message = `Your answers are right${cutOff ? ' on the inputs that finish' : ''}, but the steps grow ${growth}, and ${time.bound?.label} is asked for.`;
    return { verdict: 'too-slow', message, location: hottest && { file: hottest.file, line: hottest.line } };
  }
  if (cutOff) return ruleOnCutOff(findings, cutOff);
  if (spaceFinding.isOverBound) {
    const growth = spaceFinding.growsOn ? `keeps growing when ${spaceFinding.growsOn}` : `grows as ${space.label}`;
    return {
      verdict: 'too-much-memory',
      message: `Your answers are right, but your memory ${growth}, and ${space.bound?.label} is asked for.`,
    };
  }
  if (exercise.technique === 'recursion' && spaceFinding.isRecursive === false) {
    return {
      verdict: 'wrong-technique',
      message: 'Your answers are right, but loops do the work, and this exercise asks for top-down recursion.',
    };
  }
  const pace = time.growth === 'unknown' ? 'within the step budget' : `in ${time.label} time`;
  return { verdict: 'accepted', message: `Right on all ${withCommas(caseCount)} cases, ${pace}.` };
}
