// Chooses the cases that edits are tried on.

import type { RunEvidence } from '../model/evidence.ts';
import { elementCount, evenSample, hasEmptyArgument } from '../model/exercise/inputs.ts';
import { extentOf } from '../model/limits.ts';
import type { Plan } from '../model/plan.ts';
import { exceedsInt32, isCutOff, isRight, type TestCase } from '../model/trial.ts';
import type { Caller } from '../resolve/calling/caller.ts';
import { isShortCase } from '../run/diagnose/contrast.ts';

export interface Sample {
  /** An edit must pass these, up to the size of a fixed table. The shortest come first. */
  short: TestCase[];
  /** A few that the code fails, which reject most edits at once. */
  failed: TestCase[];
  /** An edit may be too slow for these, but not wrong on them. */
  medium: TestCase[];
  /** The edited code may keep its edges, so these only rank the edits: empty input, and extreme values. */
  atEdges: TestCase[][];
  /** The steps that each call is known to spend, as on a table of a fixed size. */
  setUpSteps: number;
}

/** Plain recursion finishes an input of this many elements within the budget of a call. */
const MAX_SHORT_ELEMENTS = 14;
const COUNTS = { killers: 3, failed: 40, short: 120, medium: 8, atEdges: 12 };

const isShort = ({ input }: TestCase): boolean => elementCount(input) <= MAX_SHORT_ELEMENTS;
const isEmpty = ({ input }: TestCase): boolean => hasEmptyArgument(input);

/** A call that ran away says nothing of the set-up. */
function setUpStepsOf({ groups }: RunEvidence): number {
  const ended = groups.map(({ trials }) =>
    trials.filter((one) => !isCutOff(one) && !one.isStackOverflow && !isEmpty(one)),
  );
  const first = ended.find(({ length }) => length > 0) ?? [];
  return first.reduce((least, { steps }) => Math.min(least, steps), first[0]?.steps ?? 0);
}

export function sampleFor({ task, cases: all }: Plan, caller: Caller, evidence: RunEvidence): Sample {
  const counted = new Set<string>(evidence.groups.filter(({ cases }) => cases > 0).map(({ group }) => group));
  const cases = all.filter(({ group, input }) => counted.has(group) && caller.canExpress(input));
  const plain = cases.filter((one) => !isEmpty(one) && one.group !== 'edge' && !exceedsInt32(task.exercise, one));
  const plainInputs = new Set(plain.map(({ input }) => input));
  const failed = evidence.groups
    .flatMap(({ trials }) => trials)
    .filter((one) => !isRight(one) && isShort(one) && !isEmpty(one));
  const longer = plain
    .filter(({ group }) => group === 'medium')
    .sort((a, b) => elementCount(a.input) - elementCount(b.input));
  const [plainFailures, extremeFailures] = [true, false].map((isPlain) =>
    failed.filter(({ input }) => plainInputs.has(input) === isPlain),
  );
  return {
    short: [...evenSample(plainFailures, COUNTS.failed), ...evenSample(plain.filter(isShort), COUNTS.short)].sort(
      (a, b) => extentOf([a.input]) - extentOf([b.input]),
    ),
    failed: evenSample(plainFailures.filter(isShortCase), COUNTS.killers),
    medium: evenSample(longer.slice(0, Math.ceil(longer.length / 2)), COUNTS.medium),
    atEdges: [cases.filter(isEmpty), extremeFailures].map((some) => evenSample<TestCase>(some, COUNTS.atEdges)),
    setUpSteps: setUpStepsOf(evidence),
  };
}
