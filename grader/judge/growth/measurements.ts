// Time and space as the report gives them.
import { spellGrowth } from '../../model/exercise/growth.ts';
import { boundAlong, spellBySize } from '../../model/exercise/sizes.ts';
import { boundLabel } from '../../model/exercise/statement.ts';
import type { Bound, Exercise } from '../../model/exercise/types.ts';
import type { Result, SpaceResult, TimeResult } from '../../model/report.ts';
import type { Findings } from '../findings.ts';
import type { Subject } from '../subject.ts';

export type Measurements = Pick<Result, 'time' | 'space'>;

type Reading = Pick<SpaceResult, 'growth' | 'bySize' | 'family'>;

function labelOf(exercise: Exercise | undefined, { growth, bySize }: Reading): string {
  const names = Object.keys(exercise?.sizes ?? {});
  if (names.length > 0)
    return spellBySize(growth, names.length === 1 ? { [names[0]]: growth } : (bySize ?? { n: 'unknown' }));
  return growth === 'unknown' || growth === 'exponential' ? growth : `Θ(${spellGrowth(growth, exercise?.notation)})`;
}

function labelled(
  exercise: Exercise | undefined,
  bound: Bound | undefined,
  reading: Reading,
  ok: boolean,
): Omit<SpaceResult, 'points'> {
  const { growth, bySize, family } = reading;
  const grows = family && exercise?.ladder.families[family]?.grows;
  return {
    growth,
    ok,
    label: labelOf(exercise, reading),
    ...(exercise && bound && { bound: { growth: bound.growth, label: boundLabel(exercise, bound) } }),
    ...(bySize && { bySize }),
    ...(family && { family }),
    ...(grows && bound && { familyBound: boundAlong(bound, grows) }),
  };
}

const UNKNOWN: Reading = { growth: 'unknown' };

export function unmeasured(exercise: Exercise | undefined): Measurements {
  return {
    time: { ...labelled(exercise, exercise?.time, UNKNOWN, false), steps: 0, points: [], lines: [] },
    space: { ...labelled(exercise, exercise?.space, UNKNOWN, exercise?.space === undefined), points: [] },
  };
}

function timeResult(subject: Subject, { time, cutOffs, onLadders }: Findings): TimeResult {
  const { exercise } = subject;
  const { growth, bySize, ladder, steps, lines, isTooSlow, isExcused } = time;
  const isMeasured = !onLadders.some((trial) => trial.stopped === 'threw' && !subject.mayBeOverflow(trial));
  const isInTime = isMeasured && !isTooSlow && !isExcused && cutOffs.every(({ stopped }) => stopped === 'memory');
  const points = ladder?.points(growth === 'exponential' ? ladder.allSizes : undefined) ?? [];
  return {
    ...labelled(exercise, exercise.time, { growth, bySize, family: ladder?.rungs.family }, isInTime),
    steps,
    points: points.map(({ size, cost }) => ({ size, steps: cost })),
    lines,
  };
}

function spaceResult(exercise: Exercise, { space, cutOffs, wrong }: Findings): SpaceResult {
  const { growth, bySize, points, isOverBound, fault } = space;
  const family = points.length > 0 ? space.family : undefined;
  const isUnproven = exercise.space !== undefined && points.length === 0 && wrong.length + cutOffs.length > 0;
  return {
    ...labelled(
      exercise,
      exercise.space,
      { growth, bySize, family },
      !isOverBound && !isUnproven && cutOffs[0]?.stopped !== 'memory',
    ),
    ...(fault === 'not-flat' && { mustBeFlat: true }),
    points: points.map(({ size, cost }) => ({ size, bytes: Math.max(0, Number(cost.toPrecision(2))) })),
  };
}

export function measurements(subject: Subject, findings: Findings): Measurements {
  return { time: timeResult(subject, findings), space: spaceResult(subject.exercise, findings) };
}
