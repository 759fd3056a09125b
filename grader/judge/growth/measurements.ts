// Time and space as the report gives them.
import { type Growth, spellGrowth } from '../../model/exercise/growth.ts';
import { boundLabel } from '../../model/exercise/statement.ts';
import type { Bound, Exercise } from '../../model/exercise/types.ts';
import type { Result, SpaceResult, TimeResult } from '../../model/report.ts';
import type { Findings } from '../findings.ts';
import type { Subject } from '../subject.ts';

export type Measurements = Pick<Result, 'time' | 'space'>;

function labelled(
  exercise: Exercise | undefined,
  bound: Bound | undefined,
  growth: Growth,
  ok: boolean,
): Omit<SpaceResult, 'points'> {
  return {
    growth,
    ok,
    label: growth === 'unknown' || growth === 'exponential' ? growth : `Θ(${spellGrowth(growth, exercise?.notation)})`,
    ...(exercise && bound && { bound: { growth: bound.growth, label: boundLabel(exercise, bound) } }),
  };
}

export function unmeasured(exercise: Exercise | undefined): Measurements {
  return {
    time: { ...labelled(exercise, exercise?.time, 'unknown', false), steps: 0, points: [], lines: [] },
    space: { ...labelled(exercise, exercise?.space, 'unknown', exercise?.space === undefined), points: [] },
  };
}

function timeResult(subject: Subject, { time, cutOffs, onLadders }: Findings): TimeResult {
  const { exercise } = subject;
  const { growth, ladder, steps, lines, isTooSlow } = time;
  const isMeasured = !onLadders.some((trial) => trial.stopped === 'threw' && !subject.mayBeOverflow(trial));
  const isInTime = isMeasured && !isTooSlow && cutOffs.every(({ stopped }) => stopped === 'memory');
  const points = ladder?.points(growth === 'exponential' ? ladder.allSizes : undefined) ?? [];
  return {
    ...labelled(exercise, exercise.time, growth, isInTime),
    ...(ladder && { family: ladder.rungs.family }),
    steps,
    points: points.map(({ size, cost }) => ({ size, steps: cost })),
    lines,
  };
}

function spaceResult(exercise: Exercise, { space, cutOffs, wrong }: Findings): SpaceResult {
  const { growth, family, points, isOverBound, fault } = space;
  const isUnproven = exercise.space !== undefined && points.length === 0 && wrong.length + cutOffs.length > 0;
  return {
    ...labelled(exercise, exercise.space, growth, !isOverBound && !isUnproven && cutOffs[0]?.stopped !== 'memory'),
    ...(family && points.length > 0 && { family }),
    ...(fault === 'not-flat' && { mustBeFlat: true }),
    points: points.map(({ size, cost }) => ({ size, bytes: Math.max(0, Number(cost.toPrecision(2))) })),
  };
}

export function measurements(subject: Subject, findings: Findings): Measurements {
  return { time: timeResult(subject, findings), space: spaceResult(subject.exercise, findings) };
}
