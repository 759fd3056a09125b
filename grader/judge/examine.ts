// Runs the cases and the ladders, in the order that wastes least on code that will not finish.

import type { Case } from '../model/cases/types.ts';
import { growthAt } from '../model/exercise/growth.ts';
import { hasEmptyArgument, sizeOf } from '../model/exercise/inputs.ts';
import { GROUPS, type Group, type Input } from '../model/exercise/types.ts';
import { extentOf } from '../model/limits.ts';
import { type GroupRun, runGroup } from './answers/groups.ts';
import { Ladder, storedRungs } from './growth/ladder.ts';
import { measureTime, type TimeFinding } from './growth/time.ts';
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

/** How far a large case may lie above the ladder's curve before the ladders are climbed to the top. */
const SURPRISE = 4;

/** Code may change its method with the size, above where the ladders were settled. */
function isSurprising(subject: Subject, { growth, ladder }: TimeFinding, trials: Trial[]): boolean {
  const top = ladder?.points().at(-1);
  if (!top || growth === 'unknown') return false;
  const bound = subject.exercise.time.growth;
  const predicted = (input: Input): number =>
    top.cost * Math.max(1, growthAt(bound, sizeOf(subject.exercise, input)) / growthAt(bound, top.size));
  return trials.some(({ input, outcome }) => outcome.steps > SURPRISE * predicted(input));
}

export async function runExamples(subject: Subject, cases: Case[]): Promise<GroupRun> {
  subject.longestInput = extentOf(cases.map(({ input }) => input));
  await subject.load();
  const examples = await runGroup(
    subject,
    'examples',
    cases.filter(({ group }) => group === 'examples'),
    'full',
  );
  const steps = examples.trials.filter(({ stopped }) => !stopped).map(({ outcome }) => outcome.steps);
  subject.setUpSteps = steps.length > 0 ? Math.min(...steps) : 0;
  return examples;
}

async function runGroups(subject: Subject, cases: Case[], isSlow: boolean): Promise<GroupRun[]> {
  const budgetFor = (group: Group): Budget => {
    if (!isSlow) return subject.hasRunOut ? 'modest' : 'full';
    // Slow code keeps its credit for the short cases, however slow it is on them.
    return group === 'medium' || group === 'large' || subject.hasRunOut ? 'brief' : 'full';
  };
  const groups: GroupRun[] = [];
  for (const group of GROUPS.slice(1)) {
    const own = cases.filter((one) => one.group === group);
    if (own.length > 0) groups.push(await runGroup(subject, group, own, budgetFor(group)));
  }
  return groups;
}

export async function examine(subject: Subject, cases: Case[], examples: GroupRun): Promise<Examination> {
  const random = subject.task.search ? searchStream(cases) : undefined;
  const ladders = storedRungs(cases).map(
    (rungs) => new Ladder(subject, random ? withRedrawing(subject, rungs, random) : rungs),
  );
  let time = await measureTime(subject, ladders);
  const searched: Trial[] = [];
  if (random && time.growth !== 'exponential' && !subject.hasRunOut) {
    const { trials, rungs } = await findCostliest(subject, random);
    const found = rungs.map((some) => new Ladder(subject, some));
    time = await measureTime(subject, found, time);
    ladders.push(...found);
    searched.push(...trials, ...found.flatMap((ladder) => [...ladder.trials.values()].filter(isWrong)));
  }
  const groups = [examples, ...(await runGroups(subject, cases, time.isTooSlow))];
  const isFailure = (trial: Trial): boolean =>
    !hasEmptyArgument(trial.input) && !subject.mayBeOverflow(trial) && (time.isTooSlow ? isWrong(trial) : !trial.right);
  // Code that the stored cases have failed loses nothing more to the search.
  if (random && !groups.some(({ trials }) => trials.some(isFailure))) {
    if (!searched.some(isFailure)) searched.push(...(await searchForFailure(subject, cases, random, time.isTooSlow)));
    chargeToGroups(subject, groups, searched);
  }
  const largest = [...groups[groups.length - 1].trials, ...searched];
  if (!time.isTooSlow && !subject.hasRunOut && isSurprising(subject, time, largest))
    time = await measureTime(subject, ladders, undefined, true);
  return { groups, ladders, time, history: subject.history };
}
