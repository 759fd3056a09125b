// Says which of the parts that carry points have passed: each group of cases, the bounds and the technique.

import type { RunEvidence } from '../model/evidence.ts';
import { hasEmptyArgument } from '../model/exercise/inputs.ts';
import { INT_OVERFLOW } from '../model/exercise/mistakes.ts';
import { type GroupRun, isRight, isWrong, type Trial } from '../model/trial.ts';
import type { Measurements } from './measurements.ts';
import type { PartOutcome } from './score.ts';

const passedIf = (isMet: boolean): PartOutcome['status'] => (isMet ? 'passed' : 'failed');

export function partOutcomes(evidence: RunEvidence, measured: Measurements, isAccepted: boolean): PartOutcome[] {
  const { groups, waived, onLadders, cutOffs, time, space, explanation } = evidence;
  // A failure is put down to overflow only if that is the mistake which the diagnosis names.
  const isOverflow = (trial: Trial): boolean => explanation.diagnosis?.id === INT_OVERFLOW.id && !!trial.overflow;
  const ofGroup = ({ group: name, cases, trials }: GroupRun): PartOutcome => {
    const failures = trials.filter((trial) => !isRight(trial));
    const counts = { passed: trials.length - failures.length, cases };
    const isComplete = trials.length === cases;
    if (failures.length === 0) return { name, status: isComplete ? 'passed' : 'skipped', ...counts };
    return { name, status: isComplete && failures.every(isOverflow) ? 'overflowed' : 'failed', ...counts };
  };
  // Looping on empty input alone costs that group, and no more.
  const isInTime = time.status === 'kept' && cutOffs.every(({ input }) => hasEmptyArgument(input));
  // The speed of wrong answers is not judged.
  const isTimeSkipped = isInTime && onLadders.some((trial) => isWrong(trial) && !isOverflow(trial));
  return [
    ...groups.map((run) => ofGroup(waived.find(({ group }) => group === run.group) ?? run)),
    { name: 'time', status: isTimeSkipped ? 'skipped' : passedIf(isInTime) },
    { name: 'space', status: passedIf(measured.space.ok) },
    { name: 'technique', status: passedIf(space.isRecursive ?? isAccepted) },
  ];
}
