// Names the mistake behind wrong answers or slowness, from the code's behaviour alone.

import type { Hint } from '../../languages/language.ts';
import { countedTrials, type Explanation } from '../../model/evidence.ts';
import type { Exercise, Location } from '../../model/exercise/types.ts';
import { locationOf } from '../../model/places.ts';
import type { Diagnosis } from '../../model/report.ts';
import { isRight, isWrong, type Trial } from '../../model/trial.ts';
import { timeOutsIn } from '../call-log.ts';
import type { Tester } from '../tester.ts';
import { CALLING_MISTAKES } from './calling.ts';
import {
  type CommonMistake,
  type DetailedFinding,
  type DiagnosisContext,
  type Focus,
  makeContext,
  makeInspector,
  type Symptoms,
} from './context.ts';
import { CULPRITS } from './culprits.ts';
import { SEEN_OVERFLOW } from './overflow.ts';
import { SPEED_MISTAKES } from './speed.ts';
import { LAST_TABLE_MISTAKES, TABLE_MISTAKES } from './tables.ts';
import { NARROW_CELLS, TRAIT_MISTAKES } from './traits.ts';
import { findWrongCell } from './wrong-cell.ts';

interface Named {
  diagnosis: Diagnosis;
  isSlip?: boolean;
}

async function firstThatShows(mistakes: CommonMistake[], context: DiagnosisContext): Promise<Named | undefined> {
  const { hints } = context.tester.program.language.spelling;
  for (const { id, message, hint = id, isSlip, shows } of mistakes) {
    let finding: DetailedFinding = false;
    try {
      finding = await shows(context);
    } catch {
      // The grade is settled by now, and a name for the mistake is not worth losing it.
    }
    if (!finding) continue;
    const advice = finding !== true && 'detail' in finding ? finding.detail : hints[hint as Hint];
    const place = finding !== true && finding.line !== undefined && locationOf(finding as Location);
    return { diagnosis: { id, message: advice ? `${message} ${advice}` : message, ...place }, isSlip };
  }
  return undefined;
}

const ownMistakes = ({ mistakes = [] }: Exercise): CommonMistake[] =>
  mistakes.map(({ id, message, isSlip, shows }) => ({ id, message, isSlip, shows: ({ evidence }) => shows(evidence) }));

/** The mistakes to try, in order. Most are about the answer, and so cannot explain a right answer with a wrong claim. */
function mistakesBehind(shown: Trial | undefined, exercise: Exercise): CommonMistake[] {
  // An exercise's own mistakes are mostly about answers, and a throw gives none.
  const [first, second] =
    shown?.status === 'threw' ? [TRAIT_MISTAKES, ownMistakes(exercise)] : [ownMistakes(exercise), TRAIT_MISTAKES];
  const inAnswers = [...TABLE_MISTAKES, NARROW_CELLS, ...first, ...second, ...LAST_TABLE_MISTAKES];
  return [SEEN_OVERFLOW, ...CALLING_MISTAKES, ...(shown?.status === 'wrong-claim' ? [] : inAnswers)];
}

/** Flawless code is spared the diagnosis. Whether a flaw costs anything is for the judge to say. */
function isFlawless({ technique }: Exercise, { reproduction, cutOffs, time, space }: Symptoms): boolean {
  const lacksTechnique = technique === 'recursion' && space.isRecursive === false;
  return !reproduction && cutOffs.length === 0 && time.status !== 'broken' && !space.fault && !lacksTechnique;
}

export async function diagnose(
  tester: Tester,
  symptoms: Symptoms,
  onStage: (stage: string) => void,
): Promise<Explanation> {
  const { exercise } = tester;
  if (isFlawless(exercise, symptoms) || timeOutsIn(tester.log).length > 0) return {};
  onStage('looking for the mistake');
  const { reproduction, groups, looping, time, space } = symptoms;
  const inspect = makeInspector(tester);
  const contextFor = (focus: Focus): DiagnosisContext => makeContext(tester, inspect, symptoms, focus);
  const shown = reproduction?.trial;
  // An overflow on large inputs must not hide the pattern of another mistake.
  const afterShown = (trials: Trial[]): Trial[] => [
    ...(shown ? [shown] : []),
    ...trials.filter((trial) => trial === shown || trial.overflow !== 'seen'),
  ];
  const trials = afterShown(groups.flatMap((run) => run.trials));
  const failures = afterShown([...countedTrials(symptoms).filter(isWrong), ...looping.map(({ trial }) => trial)]);
  const hasFailed = failures.length > 0;
  const ofFailures = contextFor({ shown, trials, failures, exponentialRecursion: false });
  const wrong = hasFailed ? await firstThatShows(mistakesBehind(shown, exercise), ofFailures) : undefined;

  let slow: Diagnosis | undefined;
  if (!hasFailed || time.status === 'broken' || space.fault) {
    const exponentialRecursion = time.growth === 'exponential' && space.isRecursive === true;
    const ofRightAnswers = contextFor({ trials: trials.filter(isRight), failures: [], exponentialRecursion });
    slow = (await firstThatShows([...ownMistakes(exercise), ...SPEED_MISTAKES, ...CULPRITS], ofRightAnswers))
      ?.diagnosis;
  }
  if (wrong)
    return {
      diagnosis: { ...wrong.diagnosis, ...(slow && { also: slow }) },
      explains: wrong.isSlip ? 'slip' : 'failures',
    };
  const wrongCell = await findWrongCell(ofFailures);
  return { ...(slow && { diagnosis: slow, explains: 'slowness' }), ...(wrongCell && { wrongCell }) };
}
