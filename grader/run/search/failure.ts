// After the stored cases, looks for an input on which this program fails. docs/complexity.md describes the search.

import type { Case } from '../../model/cases/types.ts';
import { elementCount, hasEmptyArgument } from '../../model/exercise/inputs.ts';
import { type GroupRun, isCutOff, isRight, isWrong, type TestCase, type Trial } from '../../model/trial.ts';
import { affordableSample, type GroupFinder, groupFinder } from '../cases.ts';
import { generatedCase } from '../test-case.ts';
import type { Tester } from '../tester.ts';
import type { TimeRun } from '../time.ts';
import { longCorners, shortCorners } from './corners.ts';
import { Domain } from './domain.ts';
import type { FlatInput } from './flat.ts';

/** All the long inputs together get this many steps. The last request may go beyond it. */
const MAX_STEPS = 12_000_000;
/** Set-up is cheap work that must not use up the search, so this many of its steps count as one. */
const SET_UP_STEPS_PER_STEP = 16;
const MAX_INPUTS_PER_REQUEST = 64;
/** An input whose sequences are all longer than this ends a request, so that its steps are known before the next. */
const LONG = 100;

/** Tries corner cases until one fails or the steps are spent. Code that is too slow gets only the short ones. */
async function tryCorners(tester: Tester, cases: Case[], isSlow: boolean, groupOf: GroupFinder): Promise<Trial[]> {
  const { random, program } = tester;
  const domain = new Domain(tester.exercise, cases, (input) => tester.allows(input));
  const casesFor = (inputs: FlatInput[]): TestCase[] =>
    inputs
      .map((flat) => domain.folded(flat, random))
      .flatMap((input) => (tester.allows(input) && generatedCase(tester.task, input)) || [])
      .filter(groupOf);
  const { literals } = program;
  const short = affordableSample(tester, casesFor(shortCorners(domain, literals, random)));
  const trials = await tester.run(short, isSlow ? 'reduced' : 'full');
  if (isSlow) return trials.filter((trial) => !isCutOff(trial));
  const inputs = [...longCorners(domain, literals, random)];
  const freeSteps = tester.setUpSteps * (1 - 1 / SET_UP_STEPS_PER_STEP);
  const isLong = (input: FlatInput): boolean =>
    input.every((argument) => elementCount([argument]) > LONG || typeof argument === 'number');
  let [left, affordable] = [MAX_STEPS, 1];
  while (inputs.length > 0 && left > 0 && trials.every((trial) => isRight(trial) || trial.overflow)) {
    const count = inputs.slice(0, affordable).findIndex(isLong) + 1 || affordable;
    const answered = await tester.run(casesFor(inputs.splice(0, count)), 'full');
    const costs = answered.map(({ steps }) => steps - freeSteps);
    left -= costs.reduce((sum, cost) => sum + cost, 0);
    affordable = Math.min(Math.ceil(left / Math.max(1, ...costs)), MAX_INPUTS_PER_REQUEST);
    trials.push(...answered);
  }
  return trials;
}

/**
 * Gives the trials of this search and of the one for costly shapes, and the groups with each failure among those
 * trials added to the group of its size. Code that the `stored` cases have failed loses nothing more to the search.
 */
export async function searchForFailure(
  tester: Tester,
  cases: Case[],
  stored: GroupRun[],
  time: TimeRun,
  onStage: (stage: string) => void,
): Promise<{ groups: GroupRun[]; searched: Trial[] }> {
  const { task } = tester;
  const isSlow = time.status === 'broken';
  const isFailure = (trial: Trial): boolean =>
    (isSlow ? isWrong(trial) : !isRight(trial)) && !trial.overflow && !hasEmptyArgument(trial.input);
  let { searched } = time;
  if (!task.search || stored.some(({ trials }) => trials.some(isFailure))) return { groups: stored, searched };
  const groupOf = groupFinder(task, cases);
  if (task.reference && !searched.filter(isFailure).some(groupOf)) {
    onStage('searching for an input that fails');
    searched = searched.concat(await tryCorners(tester, cases, isSlow, groupOf));
  }
  const groups = stored.map((run) => {
    const failures = searched.filter((trial) => !isRight(trial) && groupOf(trial) === run.group);
    return { ...run, cases: run.cases + failures.length, trials: run.trials.concat(failures) };
  });
  return { groups, searched };
}
