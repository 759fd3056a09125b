// Runs the cases and the ladders, in the order that wastes least on code that will not finish.

import { isWaived } from '../model/assignment/weights.ts';
import type { Case } from '../model/cases/types.ts';
import { hasEmptyArgument } from '../model/exercise/inputs.ts';
import { workOf } from '../model/exercise/sizes.ts';
import type { Group, Input } from '../model/exercise/types.ts';
import { extentOf } from '../model/limits.ts';
import { casesOf, type GroupFinder, type GroupRun, groupsIn, runGroup } from './answers/groups.ts';
import { Ladder, laddersAlong, storedRungs } from './growth/ladder.ts';
import { measureEachSize, measureTime, type TimeFinding } from './growth/time.ts';
import { findCostliest, withRedrawing } from './search/costliest.ts';
import { chargeToGroups, searchForFailure, searchStream } from './search/index.ts';
import { type Budget, isWrong, type Subject, type Trial } from './subject.ts';

export interface Examination {
  groups: GroupRun[];
  ladders: Ladder[];
  time: TimeFinding;
  /** Every call, in the order in which it was made. */
  history: Input[];
}

/** How far a large case may lie above the ladder's curve before the ladders are run to their largest size. */
const SURPRISE = 4;

/** Code may change its method with the size, above where the ladders were settled. */
function isSurprising(subject: Subject, { growth, ladder }: TimeFinding, trials: Trial[]): boolean {
  const top = ladder?.points().at(-1);
  const topInput = top && ladder?.trials.get(top.size)?.input;
  if (!topInput || growth === 'unknown') return false;
  const predicted = (input: Input): number =>
    top.cost * Math.max(1, workOf(subject.exercise, input) / workOf(subject.exercise, topInput));
  return trials.some(({ input, outcome }) => outcome.steps > SURPRISE * predicted(input));
}

export async function runExamples(subject: Subject, cases: Case[]): Promise<GroupRun> {
  subject.longestInput = extentOf(cases.map(({ input }) => input));
  await subject.load();
  const examples = await runGroup(subject, 'examples', casesOf(cases, 'examples'), 'full');
  const steps = examples.trials.filter(({ stopped }) => !stopped).map(({ outcome }) => outcome.steps);
  subject.setUpSteps = steps.length > 0 ? Math.min(...steps) : 0;
  return examples;
}

/** A group that is worth nothing gets no cases here. */
async function runGroups(subject: Subject, cases: Case[], examples: GroupRun, isSlow: boolean): Promise<GroupRun[]> {
  const budgetFor = (group: Group): Budget => {
    if (!isSlow) return subject.hasRunOut ? 'ordinary' : 'full';
    // Slow code keeps its credit for the short cases, however slow it is on them.
    return group === 'medium' || group === 'large' || subject.hasRunOut ? 'reduced' : 'full';
  };
  const groups: GroupRun[] = [];
  for (const group of groupsIn(cases)) {
    if (isWaived(subject.task, group)) groups.push({ group, cases: 0, trials: [], isSampled: false });
    else
      groups.push(
        group === 'examples' ? examples : await runGroup(subject, group, casesOf(cases, group), budgetFor(group)),
      );
  }
  return groups;
}

/** Where time is worth nothing, code need only finish the cases. */
function excusedIfWaived(subject: Subject, time: TimeFinding): TimeFinding {
  if (!time.isTooSlow || !isWaived(subject.task, 'time') || subject.hasHitBackstop) return time;
  subject.hasRunOut = false;
  return { ...time, isTooSlow: false, isExcused: true };
}

export async function examine(
  subject: Subject,
  cases: Case[],
  examples: GroupRun,
  groupOf: GroupFinder,
): Promise<Examination> {
  const random = subject.task.search ? searchStream(cases) : undefined;
  const ladders = storedRungs(cases, subject.exercise).map(
    (rungs) => new Ladder(subject, random ? withRedrawing(subject, rungs, random) : rungs),
  );
  subject.onStage('measuring the growth');
  let time = await measureTime(subject, laddersAlong(ladders));
  const searched: Trial[] = [];
  if (random && time.growth !== 'exponential' && !subject.hasRunOut) {
    const { trials, rungs } = await findCostliest(subject, random);
    const found = rungs.map((some) => new Ladder(subject, some));
    time = await measureTime(subject, found, time);
    ladders.push(...found);
    searched.push(...trials, ...found.flatMap((ladder) => [...ladder.trials.values()].filter(isWrong)));
  }
  time = excusedIfWaived(subject, await measureEachSize(subject, ladders, time));
  const groups = await runGroups(subject, cases, examples, time.isTooSlow);
  const isFailure = (trial: Trial): boolean =>
    !hasEmptyArgument(trial.input) && !subject.mayBeOverflow(trial) && (time.isTooSlow ? isWrong(trial) : !trial.right);
  // Code that the stored cases have failed loses nothing more to the search.
  if (random && !groups.some(({ trials }) => trials.some(isFailure))) {
    if (!searched.filter(groupOf).some(isFailure))
      searched.push(...(await searchForFailure(subject, cases, random, time.isTooSlow, groupOf)));
    chargeToGroups(groups, searched, groupOf);
  }
  const largest = [...groups[groups.length - 1].trials, ...searched];
  if (!time.isTooSlow && !time.isExcused && !subject.hasRunOut && isSurprising(subject, time, largest)) {
    const again = await measureTime(subject, laddersAlong(ladders), undefined, true);
    time = excusedIfWaived(subject, { ...again, bySize: time.bySize });
  }
  return { groups, ladders, time, history: subject.history };
}
