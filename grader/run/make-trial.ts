import type { Program } from '../languages/language.ts';
import type { Exercise } from '../model/exercise/types.ts';
import { exceedsInt32, isWrong, type TestCase, type Trial } from '../model/trial.ts';
import type { Answered } from '../resolve/calling/caller.ts';
import { MAX_OUTPUT } from '../sandbox/protocol.ts';
import { showInput } from '../text/show-value.ts';

const STATUS_OF_END = {
  threw: 'threw',
  steps: 'out-of-steps',
  memory: 'out-of-memory',
  backstop: 'timed-out',
} as const;

function check(
  exercise: Exercise,
  { input, expected, solution }: TestCase,
  { end, answer, claim = expected }: Answered,
): Pick<Trial, 'status' | 'reason' | 'wrongClaim'> {
  if (end !== 'returned') return { status: STATUS_OF_END[end] };
  if (Number.isNaN(expected)) return { status: 'right' };
  const checked = exercise.check(answer, expected, input, solution);
  if (checked.status === 'beats-reference') {
    throw new Error(
      `on ${showInput(input)} a valid answer beats the expected ${expected}, so the case set or the reference is wrong`,
    );
  }
  const wrongClaim = claim === expected ? undefined : claim;
  if (checked.status === 'wrong') return { status: 'wrong', reason: checked.reason, wrongClaim };
  return { status: wrongClaim === undefined ? 'right' : 'wrong-claim', wrongClaim };
}

/** Classifies the outcome of a call. No later code looks at the outcome to tell how the call went. */
export function makeTrial(exercise: Exercise, program: Program, testCase: TestCase, outcome: Answered): Trial {
  const { steps, copySteps, answer, error, isStackOverflow, bulk } = outcome;
  const trial: Trial = {
    input: testCase.input,
    expected: testCase.expected,
    solution: testCase.solution,
    steps,
    copySteps,
    answer,
    claim: outcome.claim,
    error,
    isStackOverflow,
    isWaiting: outcome.isWaiting,
    bulk,
    output: outcome.output?.slice(0, 2 * MAX_OUTPUT),
    location: program.locate(outcome.site),
    overflowAt: program.locate(outcome.overflow),
    ...check(exercise, testCase, outcome),
  };
  if (!isWrong(trial) || !exceedsInt32(exercise, testCase)) return trial;
  return { ...trial, overflow: outcome.overflow === undefined ? 'possible' : 'seen' };
}
