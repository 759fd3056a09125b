// Puts one failure into words: as a sentence, and as the expected and the actual value.

import type { Task } from '../model/assignment/types.ts';
import type { GradedCode, SpelledReproduction } from '../model/evidence.ts';
import { describeInput } from '../model/exercise/describe-input.ts';
import { drawIfSmall, explainCommand } from '../model/exercise/explain.ts';
import type { Input } from '../model/exercise/types.ts';
import type { Counterexample } from '../model/report.ts';
import { isCutOff, type Reproduction, type Trial } from '../model/trial.ts';
import { safeLine, safeText, showInput, showValue, withCommas } from '../text/show-value.ts';

/** A counterexample lists the earlier calls that it needs only if there are no more than this. */
export const MAX_SHOWN_CALLS = 20;

const VERBS = { printed: 'you print', derived: 'your answer is', returned: 'you return' };

function expectedText({ exercise, reference }: Task, { words }: GradedCode, trial: Trial): string {
  const { input, expected, solution, status, answer } = trial;
  // Of several right answers the student's own is shown, so that only the claim differs.
  if (status === 'wrong-claim') return showValue(answer, undefined, words);
  if (exercise.returns === 'number') return String(expected);
  if (exercise.returns === 'boolean') return showValue(expected !== 0, undefined, words);
  if (solution !== undefined) return showValue(solution, undefined, words);
  return reference ? showValue(reference.solve(...structuredClone(input))) : `an answer whose value is ${expected}`;
}

function errorText({ lacksArguments }: GradedCode, { error = '', isStackOverflow }: Trial): string {
  const hint = isStackOverflow && !lacksArguments ? ': the recursion does not reach a base case, or goes too deep' : '';
  return safeLine(error) + hint;
}

const printsNoAnswer = ({ answerSource }: GradedCode, { answer }: Trial): boolean =>
  answerSource === 'printed' && answer === undefined;

function gotText(code: GradedCode, trial: Trial): string {
  if (trial.status === 'threw') return errorText(code, trial);
  if (trial.status === 'out-of-memory') return 'no answer: out of memory';
  if (isCutOff(trial)) return 'no answer: it does not finish';
  return printsNoAnswer(code, trial) ? 'no answer in what is printed' : showValue(trial.answer, undefined, code.words);
}

export function makeCounterexample(task: Task, code: GradedCode, shown: SpelledReproduction): Counterexample {
  const { trial, earlier, call, earlierCalls } = shown;
  const { input, expected, reason, wrongClaim, output } = trial;
  const drawing = drawIfSmall(task.exercise, input);
  const beside = (claim?: number): string => (wrongClaim === undefined ? '' : `, with ${claim} beside it`);
  return {
    input,
    expected: expectedText(task, code, trial) + beside(expected),
    got: gotText(code, trial) + beside(wrongClaim),
    ...(reason && { reason: safeLine(reason) }),
    call: [...(earlier.length <= MAX_SHOWN_CALLS ? earlierCalls : []), call].join('\n'),
    ...(code.isTyped && { isTyped: true }),
    ...(earlier.length > 0 && { earlierCalls: earlier }),
    ...(output && { output: safeText(output) }),
    ...(drawing && { explain: explainCommand(task.exercise, input), drawing }),
  };
}

/** Completes "On this input ...". */
function whatHappened(task: Task, code: GradedCode, trial: Trial): string {
  const { status, answer, reason, expected, wrongClaim } = trial;
  if (status === 'threw') return `your code ${errorText(code, trial)}`;
  if (printsNoAnswer(code, trial) && task.exercise.format?.stdout)
    return 'what you print is not in the form that is asked for';
  const given = `${VERBS[code.answerSource]} ${printsNoAnswer(code, trial) ? 'no answer' : showValue(answer, 60, code.words)}`;
  if (status === 'wrong-claim')
    return `${given}, which is right, but the ${wrongClaim} that you state beside it should be ${expected}`;
  if (reason && answer !== undefined) return `${given}, which is ${safeLine(reason)}`;
  return `${given}, not ${expectedText(task, code, trial)}`;
}

/** Describes a wrong answer or a throw in one sentence. */
export function failureMessage(task: Task, code: GradedCode, { trial, earlier }: Reproduction): string {
  const outcome = whatHappened(task, code, trial);
  if (earlier.length === 0) return `On ${describeInput(task.exercise, trial.input)} ${outcome}.`;
  const shortCall = (input: Input): string => `${code.name}(${showInput(input)})`;
  const before = earlier.length === 1 ? shortCall(earlier[0]) : `${withCommas(earlier.length)} other calls`;
  return `${shortCall(trial.input)} is right on its own, but after ${before} ${outcome}.`;
}
