// Marks by mistake: code that is shown to be nearly right earns a share of what it would earn without its fault.

import { EDGE_CREDIT, type Edge, MIN_CREDIT_OF_EDGES, ONE_EDIT, SLIP_CREDIT } from '../model/assignment/credit.ts';
import type { Task } from '../model/assignment/types.ts';
import type { RunEvidence } from '../model/evidence.ts';
import type { Mark } from '../model/report.ts';
import { hasReturned, isWrong, type Trial } from '../model/trial.ts';
import { inWords } from '../text/show-value.ts';
import { mistakeOf } from './diagnosis.ts';
import { answersVary, excusing, type Faults, faultsOf, hasLowLimit, skipsTheWork } from './faults.ts';
import { measurements } from './measurements.ts';
import { partOutcomes } from './parts.ts';
import { type Fraction, fraction, isMore, percentOf, rounded, scoreParts, shownScore } from './score.ts';

/** One ground for a mark: a percentage of a base, which is the points that the code would earn without the fault. */
interface Ground {
  rule: Mark['rule'];
  /** It starts the sentence. */
  reason: string;
  percent: number;
  base: Fraction;
}

const BY_GROUP = 'The score is the sum of the checks that passed.';

const EDGE_WORDS: Record<Edge, string> = {
  'empty-input': 'empty input',
  'int-overflow': 'numbers beyond 32 bits',
  'small-table': 'the fixed size of a table',
  'small-infinity': 'an infinity that is too small',
};

const totalOf = ({ percent, base }: Ground): Fraction => percentOf(base, percent);

const ownCredit = ({ credit }: Task, id?: string): number | undefined =>
  id !== undefined && Object.hasOwn(credit, id) ? credit[id] : undefined;

/** What the checks would earn without these failures. Memory that could not be measured stays unproven. */
function pointsWithout(task: Task, evidence: RunEvidence, failures: Trial[]): Fraction {
  const measured = measurements(task.exercise, evidence);
  return scoreParts(task, partOutcomes(excusing(task.exercise, evidence, failures), measured, false)).total;
}

function creditOfEdges(task: Task, edges: Edge[]): number {
  const credits = edges.map((edge) => ownCredit(task, edge) ?? EDGE_CREDIT[edge]);
  const product = credits.reduce((all, one) => (all * one) / 100, 100);
  return Math.max(product, Math.min(MIN_CREDIT_OF_EDGES, ...credits));
}

function forEdges(task: Task, evidence: RunEvidence, { edges, atEdges, others }: Faults): Ground | undefined {
  if (edges.length === 0 || others.length > 0) return undefined;
  const named = edges.map((edge) => EDGE_WORDS[edge]);
  return {
    rule: 'edges',
    reason: `The code is right but for ${inWords(named, 'and')}`,
    percent: creditOfEdges(task, edges),
    base: pointsWithout(task, evidence, atEdges),
  };
}

const isSlip = ({ exercise }: Task, evidence: RunEvidence, faults: Faults): boolean =>
  hasLowLimit(evidence, faults) || (evidence.explanation.explains === 'slip' && !skipsTheWork(exercise, evidence));

function forMistake(task: Task, evidence: RunEvidence, faults: Faults): Ground | undefined {
  const { diagnosis, explains } = evidence.explanation;
  const { edges, atEdges, others } = faults;
  const isOfSlowness = explains === 'slowness';
  if (!diagnosis || isOfSlowness !== (others.length === 0) || !answersVary(evidence)) return undefined;
  const percent = ownCredit(task, diagnosis.id) ?? (isSlip(task, evidence, faults) ? SLIP_CREDIT : undefined);
  if (percent === undefined) return undefined;
  // A model accounts for answers. A throw beside them is a fault of its own.
  const explained = others.filter(explains === 'slip' ? hasReturned : isWrong);
  const without = isOfSlowness ? fraction(task.points) : pointsWithout(task, evidence, [...atEdges, ...explained]);
  return {
    rule: 'mistake',
    reason: `The code behaves as right code does with the mistake ${diagnosis.id}`,
    percent,
    base: percentOf(without, creditOfEdges(task, edges)),
  };
}

function forRepair(task: Task, evidence: RunEvidence): Ground | undefined {
  const mended = evidence.repair?.evidence;
  const faults = mended && faultsOf(mended);
  if (!mended || !faults || (faults.others.length > 0 && !hasLowLimit(mended, faults))) return undefined;
  return {
    rule: 'one-edit',
    reason: 'One small edit mends the code',
    // What the instructor gives for a mistake holds whether or not one edit mends it.
    percent: ownCredit(task, mistakeOf(evidence)?.id) ?? ownCredit(task, ONE_EDIT) ?? SLIP_CREDIT,
    base: markOf(task, mended, pointsWithout(task, mended, [])).total,
  };
}

function sentence({ points }: Task, { reason, percent, base }: Ground): string {
  const whole = isMore(fraction(points), base)
    ? `the ${rounded(base)} points that it would get once mended`
    : 'the points';
  return `${reason}, which earns ${rounded(fraction(percent))}% of ${whole}.`;
}

/** Gives the exact score of work that is not accepted, and how it came about. It is never less than `byGroup`. */
export function markOf(task: Task, evidence: RunEvidence, byGroup: Fraction): { total: Fraction; mark: Mark } {
  const faults = task.scoring === 'by-mistake' && faultsOf(evidence);
  const grounds = faults
    ? [forEdges(task, evidence, faults), forMistake(task, evidence, faults), forRepair(task, evidence)]
    : [];
  const best = grounds.reduce(
    (sofar, one) => (one && (!sofar || isMore(totalOf(one), totalOf(sofar))) ? one : sofar),
    undefined,
  );
  if (!best || isMore(byGroup, totalOf(best)))
    return { total: byGroup, mark: { rule: 'by-group', message: BY_GROUP, added: 0 } };
  const total = totalOf(best);
  const added = rounded(fraction(shownScore(total, task.points, false) - shownScore(byGroup, task.points, false)));
  return { total, mark: { rule: best.rule, message: sentence(task, best), added } };
}
