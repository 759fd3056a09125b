import { isWaived } from '../../model/assignment/weights.ts';
import type { Case } from '../../model/cases/types.ts';
import { GROUPS, type Group } from '../../model/exercise/types.ts';
import { extentOf } from '../../model/limits.ts';
import type { Budget, Question, Subject, Trial } from '../subject.ts';

export interface GroupRun {
  group: Group;
  /** How many of the group's cases were to be run. */
  cases: number;
  trials: Trial[];
  /** Only a part of the group was run, because every call is costly. */
  isSampled: boolean;
}

/** Steps for a whole group, which bounds the time that any submission can take. */
const MAX_GROUP_STEPS = 5_000_000_000;
/** The first request is short, so that the steps of a costly function are known before thousands more calls are sent. */
const FIRST_CASES = 100;
const CASES_PER_REQUEST = 2500;

export const hasPassed = ({ cases, trials }: GroupRun): boolean =>
  trials.length === cases && trials.every(({ right }) => right);

/** Code that builds a huge table on every call is right but costly. It gets an even sample, not a failure. */
export function affordableSample<T>({ setUpSteps, program }: Subject, all: T[]): T[] {
  const stride = Math.max(1, Math.ceil((setUpSteps * all.length) / program.engine.maxSetUpSteps));
  return all.filter((_, i) => i % stride === 0);
}

/** Runs a group up to the first call that does not return. */
export async function runGroup(subject: Subject, group: Group, all: Case[], budget: Budget): Promise<GroupRun> {
  subject.onStage(`running the group ${group}`);
  const cases = affordableSample(subject, all);
  let trials: Trial[] = [];
  let steps = 0;
  while (trials.length < cases.length) {
    const affordable = Math.ceil((MAX_GROUP_STEPS / 4) * (trials.length / (steps + 1)));
    const count = trials.length === 0 ? FIRST_CASES : Math.min(affordable, CASES_PER_REQUEST);
    const batch = cases.slice(trials.length, trials.length + count);
    const results = await subject.ask(batch, steps > 2 * MAX_GROUP_STEPS ? 'reduced' : budget);
    trials = trials.concat(results);
    steps += results.reduce((sum, { outcome }) => sum + outcome.steps, 0);
    const last = results.at(-1);
    if (!last || ((results.length < batch.length || last.stopped) && !subject.mayBeOverflow(last))) break;
  }
  return { group, cases: cases.length, trials, isSampled: cases.length < all.length };
}

/** The groups that have cases, in order. */
export const groupsIn = (cases: Case[]): Group[] => GROUPS.filter((group) => cases.some((one) => one.group === group));

export const casesOf = (cases: Case[], group: Group): Case[] => cases.filter((one) => one.group === group);

/** Gives the group whose inputs are of a question's size, unless that is worth nothing. One that needs more than 32 bits is large. */
export type GroupFinder = (question: Question) => Group | undefined;

export function groupFinder(subject: Subject, cases: Case[]): GroupFinder {
  const groups = groupsIn(cases);
  const bySize = groups.filter((group) => group !== 'examples' && group !== 'empty' && group !== 'edge');
  const limits = bySize.map((group) => extentOf(casesOf(cases, group).map(({ input }) => input)));
  return (question) => {
    const extent = subject.passesInt32(question) ? Number.POSITIVE_INFINITY : extentOf([question.input]);
    const group = bySize.find((_, i) => extent <= limits[i]) ?? groups[groups.length - 1];
    return isWaived(subject.task, group) ? undefined : group;
  };
}
