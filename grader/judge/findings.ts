// Everything that is learnt about a function by running it, before anything is concluded.
import { isWaived } from '../model/assignment/weights.ts';
import type { Case } from '../model/cases/types.ts';
import { elementCount, isAllowed } from '../model/exercise/inputs.ts';
import type { TimeResult } from '../model/report.ts';
import { showInput } from '../text/show-value.ts';
import { casesOf, type GroupRun, groupFinder, runGroup } from './answers/groups.ts';
import { type Reproduction, reproduce } from './answers/reproduce.ts';
import { examine } from './examine.ts';
import { profileLines } from './growth/profile.ts';
import { measureSpace, type SpaceFinding } from './growth/space.ts';
import type { TimeFinding } from './growth/time.ts';
import { isCutOff, isWrong, type Subject, type Trial } from './subject.ts';

export interface Findings {
  groups: GroupRun[];
  /** The groups that are worth nothing. They are run last, and only shown. */
  waived: GroupRun[];
  /** The calls on the ladders for growth. Their answers are checked like any other. */
  onLadders: Trial[];
  /** Wrong answers and throws. */
  wrong: Trial[];
  /** The smallest of them, as it shows on a fresh load. */
  reproduction?: Reproduction;
  /** Calls that ran out of steps, memory or time, in the order in which they were made. */
  cutOffs: Trial[];
  /** Those of them that point to an endless loop rather than to slow code, shortest first. */
  looping: Trial[];
  time: TimeFinding & Pick<TimeResult, 'steps' | 'lines'>;
  space: SpaceFinding;
}

/** A call that does not finish on so few elements is looping, unless the growth explains it. */
const SHORT_INPUT = 24;

/** A failure is the student's only if the stored case is sound. */
function checkStoredCase(subject: Subject, { input, expected }: Trial): void {
  const fault = (problem: string): never => {
    throw new Error(`the stored case ${showInput(input)} ${problem}; run \`grade cases verify\``);
  };
  if (!isAllowed(subject.exercise, input)) fault('breaks the constraints');
  const optimum = subject.question(input)?.expected ?? expected;
  if (optimum !== expected) fault(`expects ${expected}, but the reference gives ${optimum}`);
}

export async function gatherFindings(subject: Subject, cases: Case[], examples: GroupRun): Promise<Findings> {
  const groupOf = groupFinder(subject, cases);
  const { groups, ladders, history, time: counted } = await examine(subject, cases, examples, groupOf);
  // What was counted can prove code too slow, but it is no class unless it is all of the work.
  const time: TimeFinding =
    subject.uncounted && !counted.isTooSlow ? { ...counted, growth: 'unknown', bySize: undefined } : counted;
  const onLadders = (): Trial[] =>
    ladders.flatMap(({ trials }) => [...trials.values()]).filter((trial) => !isWrong(trial) || groupOf(trial));
  const runs = (): Trial[][] => [...groups.map(({ trials }) => trials), onLadders()];
  const reproduceAny = async (): Promise<Reproduction | undefined> => {
    const firsts = runs().flatMap((trials) => trials.find(isWrong) ?? []);
    for (const trial of firsts) checkStoredCase(subject, trial);
    return firsts.length > 0 ? reproduce(subject, runs().flat().filter(isWrong), history) : undefined;
  };
  // A rung that ran out of an ordinary budget counts only if it went on to run out of the full one.
  const cutOffs = runs()
    .slice(0, time.isTooSlow ? undefined : -1)
    .flat()
    .filter(isCutOff);
  const steps = onLadders().reduce((total, { stopped, outcome }) => total + (stopped ? 0 : outcome.steps), 0);
  const lines = await profileLines(subject, time);
  // Measuring space turns the optimiser off, so it comes after shrinking. It also runs rungs that may yet be wrong.
  const early = await reproduceAny();
  const space = await measureSpace(subject, ladders, time);
  const reproduction = early ?? (await reproduceAny());
  const short = cutOffs.filter(({ input }) => elementCount(input) <= SHORT_INPUT);
  const waived: GroupRun[] = [];
  for (const { group } of groups.filter(({ group }) => isWaived(subject.task, group))) {
    await subject.load();
    waived.push(await runGroup(subject, group, casesOf(cases, group), 'ordinary'));
  }
  return {
    groups,
    waived,
    onLadders: onLadders(),
    wrong: runs().flat().filter(isWrong),
    reproduction,
    cutOffs,
    looping:
      time.isTooSlow && time.growth !== 'unknown'
        ? []
        : short.sort((a, b) => elementCount(a.input) - elementCount(b.input)),
    time: { ...time, steps, lines },
    space,
  };
}
