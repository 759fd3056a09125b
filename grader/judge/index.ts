// Decides a result from evidence. Nothing in this folder runs the student's code.

import type { RunEvidence } from '../model/evidence.ts';
import type { Plan } from '../model/plan.ts';
import type { Result } from '../model/report.ts';
import { makeCounterexample } from './counterexample.ts';
import { diagnosisOf } from './diagnosis.ts';
import { markOf } from './mark.ts';
import { measurements } from './measurements.ts';
import { findingNotes, loadNotes } from './notes.ts';
import { partOutcomes } from './parts.ts';
import type { Judged } from './results.ts';
import { scoreParts, shownScore } from './score.ts';
import { rule } from './verdict.ts';

/** Gives the result and its exact score. Throws if the evidence has neither a failure nor a pass of every case. */
export function decide({ task }: Plan, evidence: RunEvidence): Judged {
  const measured = measurements(task.exercise, evidence);
  const { verdict, message, location, shown } = rule(task, evidence, measured);
  const isAccepted = verdict === 'accepted';
  const { parts, total: byGroup } = scoreParts(task, partOutcomes(evidence, measured, isAccepted));
  const { total, mark } = isAccepted ? { total: byGroup, mark: undefined } : markOf(task, evidence, byGroup);
  const diagnosis = diagnosisOf(evidence);
  const wrongCell = evidence.proven ? undefined : evidence.explanation.wrongCell;
  const explanation = { ...(diagnosis && { diagnosis }), ...(wrongCell && { wrongCell }) };
  const result: Result = {
    exercise: task.exercise.id,
    ...evidence.code.identity,
    verdict,
    message,
    score: shownScore(total, task.points, isAccepted),
    maxScore: task.points,
    ...measured,
    groups: parts,
    ...(mark && { mark }),
    ...(evidence.repair && { fix: evidence.repair.fix }),
    ...(shown && { counterexample: makeCounterexample(task, evidence.code, shown) }),
    // A flaw in a part of weight 0 may have been explained, but accepted work has no mistake to name.
    ...(!isAccepted && explanation),
    ...(location && { location }),
    notes: [...findingNotes(task, evidence), ...loadNotes(evidence.code)],
  };
  return { result, exactScore: total };
}
