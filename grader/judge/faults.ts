// Sorts the failures of a run into edges, which the scale forgives most, and the rest.

import { EDGE_CREDIT, type Edge } from '../model/assignment/credit.ts';
import { countedTrials, type RunEvidence } from '../model/evidence.ts';
import { exceeds, growthAt } from '../model/exercise/growth.ts';
import { elementCount, hasEmptyArgument } from '../model/exercise/inputs.ts';
import type { Exercise, Group } from '../model/exercise/types.ts';
import { hasReturned, isRight, isWrong, type Trial } from '../model/trial.ts';

export interface Faults {
  /** In the order of the scale. */
  edges: Edge[];
  /** The failures that those edges account for. */
  atEdges: Trial[];
  /** The other wrong answers, throws and endless loops. Calls that were merely slow are in neither list. */
  others: Trial[];
}

/** Code whose answers take fewer values than this may be a constant with a few special cases. */
const MIN_DISTINCT_ANSWERS = 4;
/** Stored cases of this many elements number thousands, so a fault of the method would show among those. */
const MAX_SILENT_OVERFLOW = 8;

/** A limit is a fixed table or a finite infinity. Its diagnosis shows that every failure lies beyond it. */
function limitOf({ explanation: { diagnosis, explains } }: RunEvidence): Edge | undefined {
  const isLimit = explains !== 'slowness' && (diagnosis?.id === 'small-table' || diagnosis?.id === 'small-infinity');
  return isLimit ? (diagnosis.id as Edge) : undefined;
}

const trialsIn = ({ groups }: RunEvidence, ...names: Group[]): Trial[] =>
  groups.flatMap(({ group, trials }) => (names.includes(group) ? trials : []));

export function faultsOf(evidence: RunEvidence): Faults {
  const { explanation, looping, reproduction } = evidence;
  // A narrowing is silent. It shows as a failure that needs large numbers and no long input, and has no other cause.
  const shown = reproduction?.trial;
  const isSilent = !explanation.diagnosis && shown?.overflow && elementCount(shown.input) <= MAX_SILENT_OVERFLOW;
  const isOverflowShown = isSilent || explanation.diagnosis?.id === 'int-overflow';
  const plainEdgeOf = ({ input, overflow }: Trial): Edge | undefined => {
    if (hasEmptyArgument(input)) return 'empty-input';
    const hasOverflowed = overflow === 'seen' || (overflow && isOverflowShown);
    return hasOverflowed ? 'int-overflow' : undefined;
  };
  const usual = trialsIn(evidence, 'examples', 'tiny', 'small', 'medium');
  const limit = usual.some((trial) => isWrong(trial) && !plainEdgeOf(trial)) ? undefined : limitOf(evidence);
  const edgeOf = (trial: Trial): Edge | undefined => plainEdgeOf(trial) ?? (isWrong(trial) ? limit : undefined);
  const isFailure = (trial: Trial): boolean => isWrong(trial) || (!isRight(trial) && hasEmptyArgument(trial.input));
  const failures = [...countedTrials(evidence).filter(isFailure), ...looping.map(({ trial }) => trial)];
  const found = new Set(failures.map(edgeOf));
  return {
    edges: (Object.keys(EDGE_CREDIT) as Edge[]).filter((edge) => found.has(edge)),
    atEdges: failures.filter(edgeOf),
    others: failures.filter((trial) => !edgeOf(trial)),
  };
}

/** A limit that is too low for the `medium` group is a slip, if the shortest inputs show the method to be right. */
export function hasLowLimit(evidence: RunEvidence, { others }: Faults): boolean {
  const shortest = trialsIn(evidence, 'tiny');
  return limitOf(evidence) !== undefined && shortest.some(isRight) && !shortest.some((trial) => others.includes(trial));
}

/** A constant can give the answers of a model, so credit needs answers that follow the input. */
export function answersVary(evidence: RunEvidence): boolean {
  const trials = countedTrials(evidence).filter((trial) => hasReturned(trial) && !hasEmptyArgument(trial.input));
  const answers = new Set(trials.map(({ answer }) => JSON.stringify(answer)));
  const optima = new Set(trials.map(({ expected }) => expected));
  return answers.size >= Math.max(2, Math.min(MIN_DISTINCT_ANSWERS, optima.size));
}

/** One pass over the input can give the answers of a table with a slip, as a common prefix does, and is no such table. */
export const skipsTheWork = ({ time: bound }: Exercise, { time: { growth } }: RunEvidence): boolean =>
  growth !== 'unknown' && !exceeds(growth, 'n') && exceeds(bound.growth, 'n log n');

/** Too few points give no class, but the last two still tell a table from plain recursion. */
function seemsWithinBound({ time: { growth } }: Exercise, { time: { points } }: RunEvidence): boolean {
  const [from, to] = points.slice(-2);
  return to !== undefined && to.cost / from.cost <= (2 * growthAt(growth, to.size)) / growthAt(growth, from.size);
}

/** The evidence as it would be if these failures had been right answers. */
export function excusing(exercise: Exercise, evidence: RunEvidence, failures: Trial[]): RunEvidence {
  const { groups, onLadders, cutOffs, time } = evidence;
  const excused = new Set(failures);
  const mended = (trial: Trial): Trial => (excused.has(trial) ? { ...trial, status: 'right' } : trial);
  // Code that throws before its growth shows may be exponential.
  const isUnmeasured = time.growth === 'unknown' && onLadders.some(({ status }) => status === 'threw');
  const status = isUnmeasured && !seemsWithinBound(exercise, evidence) ? 'broken' : time.status;
  return {
    ...evidence,
    groups: groups.map((run) => {
      // A group ends at a throw. Slow code would not have finished the long cases after it.
      const isLong = run.group === 'medium' || run.group === 'large';
      const isEndExcused = excused.has(run.trials[run.trials.length - 1]) && !(isLong && status === 'broken');
      return { ...run, trials: run.trials.map(mended), cases: isEndExcused ? run.trials.length : run.cases };
    }),
    onLadders: onLadders.map(mended),
    cutOffs: cutOffs.filter((trial) => !excused.has(trial)),
    time: { ...time, status },
  };
}
