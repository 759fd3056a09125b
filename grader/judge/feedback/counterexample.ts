import { describeInput } from '../../model/exercise/describe-input.ts';
import { drawIfSmall, explainCommand } from '../../model/exercise/explain.ts';
import type { Input } from '../../model/exercise/types.ts';
import type { Counterexample } from '../../model/report.ts';
import { MAX_OUTPUT } from '../../sandbox/protocol.ts';
import { plural, safeLine, safeText, showInput, showValue, withCommas } from '../../text/show-value.ts';
import type { Reproduction } from '../answers/reproduce.ts';
import type { Subject, Trial } from '../subject.ts';

const MAX_SHOWN_CALLS = 20;

function expectedText({ task, exercise, program }: Subject, { input, expected }: Trial): string {
  if (exercise.returns === 'number') return String(expected);
  if (exercise.returns === 'boolean') return showValue(expected !== 0, undefined, program.language.spelling.words);
  return task.reference
    ? showValue(task.reference.solve(...structuredClone(input)))
    : `an answer whose value is ${expected}`;
}

function errorText({ entry, exercise, caller }: Subject, { outcome }: Trial): string {
  const text = safeLine(outcome.error ?? '');
  return outcome.isStackOverflow && (!caller.isPlain || entry.parameters <= exercise.parameters.length)
    ? `${text}: the recursion does not reach a base case, or goes too deep`
    : text;
}

const printsNoAnswer = ({ caller }: Subject, { answer }: Trial): boolean =>
  caller.source === 'printed' && answer === undefined;

const showAnswer = ({ program }: Subject, answer: unknown, room?: number): string =>
  showValue(answer, room, program.language.spelling.words);

function gotText(subject: Subject, trial: Trial): string {
  if (trial.stopped === 'threw') return errorText(subject, trial);
  if (trial.stopped === 'memory') return 'no answer: out of memory';
  if (trial.stopped) return 'no answer: it does not finish';
  return printsNoAnswer(subject, trial) ? 'no answer in what is printed' : showAnswer(subject, trial.answer);
}

export function makeCounterexample(subject: Subject, { trial, earlier }: Reproduction): Counterexample {
  const { exercise } = subject;
  const { input, reason, outcome } = trial;
  const drawing = drawIfSmall(exercise, input);
  const shownCalls =
    earlier.length <= MAX_SHOWN_CALLS
      ? earlier.map((one) => subject.caller.spell(one) + subject.program.language.spelling.terminator)
      : [`// first the ${plural(earlier.length, 'call')} in earlierCalls of the JSON report`];
  return {
    input,
    expected: expectedText(subject, trial),
    got: gotText(subject, trial),
    ...(reason && { reason: safeLine(reason) }),
    call: [...shownCalls, subject.caller.spell(input)].join('\n'),
    ...(subject.caller.isProgram && { isTyped: true }),
    ...(earlier.length > 0 && { earlierCalls: earlier }),
    ...(outcome.output && { output: safeText(outcome.output.slice(0, 2 * MAX_OUTPUT)) }),
    ...(drawing && { explain: explainCommand(exercise, input), drawing }),
  };
}

/** One sentence on a wrong answer or a throw. */
export function failureMessage(subject: Subject, { trial, earlier }: Reproduction): string {
  const { input, answer, reason, stopped } = trial;
  const shortCall = (one: Input): string => `${safeLine(subject.entry.name)}(${showInput(one)})`;
  const verb = { printed: 'you print', derived: 'your answer is', returned: 'you return' }[subject.caller.source];
  const given = `${verb} ${printsNoAnswer(subject, trial) ? 'no answer' : showAnswer(subject, answer, 60)}`;
  let outcome = `${given}, not ${expectedText(subject, trial)}`;
  if (stopped) outcome = `your code ${errorText(subject, trial)}`;
  else if (reason && answer !== undefined) outcome = `${given}, which is ${safeLine(reason)}`;
  if (earlier.length === 0) return `On ${describeInput(subject.exercise, input)} ${outcome}.`;
  const before = earlier.length === 1 ? shortCall(earlier[0]) : `${withCommas(earlier.length)} other calls`;
  return `${shortCall(input)} is right on its own, but after ${before} ${outcome}.`;
}
