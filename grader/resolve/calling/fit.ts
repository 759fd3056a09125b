// What is learnt of a function or a program from a few public cases: how to call it, and how sure that is.

import { textsIn } from '../../model/exercise/inputs.ts';
import type { Exercise, Input } from '../../model/exercise/types.ts';
import type { Outcome } from '../../sandbox/messages.ts';
import { type Callee, Caller } from './caller.ts';
import { type ChosenReading, chooseClaim } from './choose-reading.ts';
import { isOfKind } from './kinds.ts';
import type { Tried } from './prober.ts';
import { setReadings } from './programs/set-format.ts';
import { isConstant, readProbe, returnedOnly, varies } from './reading.ts';

/** Why a failure of this call would prove nothing about the code. */
export type Doubt =
  /** No form gets the input into its parameters, or the program reads none. */
  | 'takes-no-input'
  /** It takes a list of objects or pairs of its own, where the input has numbers. */
  | 'takes-objects'
  /** Its text does not say what its arguments are. */
  | 'guessed-call'
  /** No layout is what the program reads. */
  | 'guessed-layout'
  /** Its text does not say where its answer is. */
  | 'guessed-answer'
  /** It states two values that differ, and each could be meant as its answer. */
  | 'two-answers'
  /** It gives nothing on its own, and the code that calls it may set something up first. */
  | 'needs-its-driver';

export interface Fit extends Pick<ChosenReading, 'passRate' | 'looksLikeASolution' | 'isRecognisable' | 'isImplied'> {
  caller: Caller;
  /** Some value that it gives has the type that the exercise asks for. */
  returnsRightType: boolean;
  /** Its values have that type and follow the input, right or not. */
  givesAnswer: boolean;
  /** It returns and prints the same whatever the input. */
  isConstant: boolean;
  doubt?: Doubt;
  /** It is right on the probes, but this would explain a failure on other cases. */
  latentDoubt?: Doubt;
  /** The file calls it, but never on a value that is written out, so it may be a mere helper. */
  isCalledOnOtherValues?: boolean;
  /** The steps that it took on the worked examples. */
  steps: number;
  /** How the call on the first worked example ended. */
  first: Outcome;
}

/** Digits that the input does not hold are a number as text, and no sequence. */
const isAnswerType = (value: unknown, input: Input, { returns }: Exercise): boolean =>
  isOfKind(value, returns) &&
  !(typeof value === 'string' && /^\d+$/.test(value) && !textsIn(input).join('').includes(value[0]));

export function fitOf(callee: Callee, exercise: Exercise, tried: Tried): Fit {
  const { feed, probes, reading, passRate, looksLikeASolution, isRecognisable, isImplied, isGuess, isDisputed } = tried;
  const [answered] = returnedOnly(probes);
  const returnsRightType =
    !isGuess && answered !== undefined && isAnswerType(readProbe(reading, answered), answered.input, exercise);
  const givesAnswer = isRecognisable || (returnsRightType && varies(reading, probes));
  const set = setReadings(feed, exercise);
  const claim = set || !givesAnswer ? set?.[1] : chooseClaim(probes, exercise);
  const isClaimFalse = returnedOnly(probes).some(
    (probe) => claim && (readProbe(claim, probe) ?? probe.expected) !== probe.expected,
  );
  return {
    caller: new Caller(callee, exercise, feed, reading, claim),
    // A false claim leaves the code one probe short of being always right.
    passRate: isClaimFalse ? Math.min(passRate, 1 - 1 / probes.length) : passRate,
    looksLikeASolution,
    isRecognisable,
    isImplied,
    returnsRightType,
    givesAnswer,
    isConstant: isConstant(probes),
    doubt: isDisputed ? 'two-answers' : isGuess ? 'guessed-answer' : undefined,
    steps: probes.reduce((sum, { isExample, outcome }) => sum + (isExample ? outcome.steps : 0), 0),
    first: probes[0].outcome,
  };
}

/** The first of those that are right most often, among the solutions if there are any. */
export function bestOf<T extends Tried>(all: T[]): T {
  const merit = ({ looksLikeASolution, passRate, isRecognisable, reading, probes }: Tried): number =>
    looksLikeASolution ? 2 + passRate : isRecognisable ? 2 : Number(varies(reading, probes));
  return all.reduce((best, one) => (merit(one) > merit(best) ? one : best));
}
