// Chooses the mistake that a result names.

import { EDGE_CREDIT } from '../model/assignment/credit.ts';
import type { RunEvidence } from '../model/evidence.ts';
import type { Diagnosis } from '../model/report.ts';

/** An edit is better evidence than a likeness, but an edge, or a slip that is matched exactly, has the more precise name. */
export function mistakeOf({ explanation: { diagnosis, explains }, proven }: RunEvidence): Diagnosis | undefined {
  if (explains === 'slowness') return proven && { ...proven, also: diagnosis };
  const isKept =
    !proven || explains === 'slip' || (diagnosis && [proven.id, ...Object.keys(EDGE_CREDIT)].includes(diagnosis.id));
  return isKept ? diagnosis : { ...proven, ...(diagnosis?.also && { also: diagnosis.also }) };
}

export function diagnosisOf(evidence: RunEvidence): Diagnosis | undefined {
  const { explanation, reproduction, looping } = evidence;
  const cost = explanation.diagnosis;
  const mistake = mistakeOf(evidence);
  if (mistake || !cost || (!reproduction && looping.length === 0)) return mistake ?? cost;
  // On its own beside a wrong answer, a cause of cost would read as the cause of that answer.
  return { ...cost, message: `Apart from that failure, your code costs too much. ${cost.message}` };
}
