// Runs the cases and the ladders, in the order that wastes least on code that will not finish.
import type { Case } from '../model/cases/types.ts';
import { growthAt } from '../model/exercise/growth.ts';
import { sizeOf } from '../model/exercise/inputs.ts';
import { GROUPS, type Group, type Input } from '../model/exercise/types.ts';
import { type GroupRun, runGroup } from './answers/groups.ts';
import { Ladder } from './growth/ladder.ts';
import { measureTime, type TimeFinding } from './growth/time.ts';
import { type Budget, isCutOff, type Subject, type Trial } from './subject.ts';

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
    top.steps * Math.max(1, growthAt(bound, sizeOf(subject.exercise, input)) / growthAt(bound, top.size));
  return trials.some(({ input, outcome }) => outcome.steps > SURPRISE * predicted(input));
}

export async function runExamples(subject: Subject, cases: Case[]): Promise<GroupRun> {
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

export async function examine(subject: Subject, cases: Case[], examples: GroupRun): Promise<Examination> {
  const ladders = Ladder.allOf(subject, cases);
  const groups = [examples];
  const hasRunOut = (): boolean => groups.some(({ trials }) => trials.some(isCutOff));
  let time = await measureTime(subject, ladders, hasRunOut());
  const budgetFor = (group: Group): Budget => {
    if (!time.isTooSlow) return hasRunOut() ? 'modest' : 'full';
    // Slow code keeps its credit for the short cases, however slow it is on them.
    return group === 'medium' || group === 'large' || hasRunOut() ? 'brief' : 'full';
  };
  for (const group of GROUPS.slice(1)) {
    const own = cases.filter((one) => one.group === group);
    if (own.length > 0) groups.push(await runGroup(subject, group, own, budgetFor(group)));
  }
  if (!time.isTooSlow && !hasRunOut() && isSurprising(subject, time, groups[groups.length - 1].trials)) {
    time = await measureTime(subject, ladders, false, true);
  }
  return { groups, ladders, time, history: subject.history };
}
