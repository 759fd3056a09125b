// After the stored cases, looks for this program's own worst input. docs/complexity.md describes the search.

import { hashOf } from '../../model/cases/case-set.ts';
import { randomStream } from '../../model/cases/random.ts';
import type { Case } from '../../model/cases/types.ts';
import { elementCount } from '../../model/exercise/inputs.ts';
import type { Random } from '../../model/exercise/types.ts';
import type { GroupFinder, GroupRun } from '../answers/groups.ts';
import { affordableSample } from '../answers/groups.ts';
import type { Question, Trial } from '../subject.ts';
import { isCutOff, type Subject } from '../subject.ts';
import { longCorners, shortCorners } from './corners.ts';
import { Domain } from './domain.ts';
import type { FlatInput } from './flat.ts';

/** Steps for the long inputs in all. The last request may pass it. */
const MAX_STEPS = 12_000_000;
/** Set-up is cheap work, and must not use up the search. */
const SET_UP_STEPS_PER_STEP = 16;
const MAX_INPUTS_PER_REQUEST = 64;
/** An input whose sequences are all longer than this ends a request, so that its steps are known before the next. */
const LONG = 100;

/** The report shows only a hash of a hash of the cases, from which this cannot be worked out. */
export function searchStream(cases: Case[]): Random {
  return randomStream(
    hashOf(cases.filter(({ group }) => group === 'medium' || group === 'large' || group === 'growth')),
    'search',
  );
}

/** Every call up to the first that fails. Code that is too slow gets only the short inputs. */
export async function searchForFailure(
  subject: Subject,
  cases: Case[],
  random: Random,
  isSlow: boolean,
  groupOf: GroupFinder,
): Promise<Trial[]> {
  if (!subject.task.reference) return [];
  subject.onStage('searching for an input that fails');
  const { literals } = subject.program;
  const domain = new Domain(subject.exercise, cases, (input) => subject.allows(input));
  const questionsFor = (inputs: FlatInput[]): Question[] =>
    inputs
      .map((flat) => domain.folded(flat, random))
      .flatMap((input) => (subject.allows(input) && subject.questionIfSound(input)) || [])
      .filter(groupOf);
  const short = affordableSample(subject, questionsFor(shortCorners(domain, literals, random)));
  const trials = await subject.ask(short, isSlow ? 'reduced' : 'full');
  if (isSlow) return trials.filter((trial) => !isCutOff(trial));
  const inputs = [...longCorners(domain, literals, random)];
  const freeSteps = subject.setUpSteps * (1 - 1 / SET_UP_STEPS_PER_STEP);
  const isLong = (input: FlatInput): boolean =>
    input.every((argument) => elementCount([argument]) > LONG || typeof argument === 'number');
  let [left, affordable] = [MAX_STEPS, 1];
  while (inputs.length > 0 && left > 0 && trials.every((trial) => trial.right || subject.mayBeOverflow(trial))) {
    const count = inputs.slice(0, affordable).findIndex(isLong) + 1 || affordable;
    const answered = await subject.ask(questionsFor(inputs.splice(0, count)), 'full');
    const costs = answered.map(({ outcome }) => outcome.steps - freeSteps);
    left -= costs.reduce((sum, cost) => sum + cost, 0);
    affordable = Math.min(Math.ceil(left / Math.max(1, ...costs)), MAX_INPUTS_PER_REQUEST);
    trials.push(...answered);
  }
  return trials;
}

/** Counts each failure against the group whose inputs are of its size. */
export function chargeToGroups(groups: GroupRun[], found: Trial[], groupOf: GroupFinder): void {
  for (const trial of found.filter(({ right }) => !right)) {
    const run = groups.find(({ group }) => group === groupOf(trial));
    if (run) Object.assign(run, { trials: [...run.trials, trial], cases: run.cases + 1 });
  }
}
