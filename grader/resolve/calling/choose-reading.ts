// Finds where code states its answer. Labels and order choose the place; running only rules out what is no answer.

import { checkNumber } from '../../model/exercise/checks.ts';
import { isScalarType } from '../../model/exercise/inputs.ts';
import type { Exercise } from '../../model/exercise/types.ts';
import { isOpaque } from '../../text/opaque.ts';
import { type Agreement, agreementOf, isEcho, tracksTheOptimum } from './agreement.ts';
import { isOfKind } from './kinds.ts';
import { hasWords, labelScore, namesAQuantity } from './labels.ts';
import { printedPlaces } from './printed.ts';
import { AS_RETURNED, isConstant, type Place, type Probe, type Reading, returnedOnly, varies } from './reading.ts';
import { returnedPlaces, spellingsAt } from './returned.ts';

export interface ChosenReading extends Agreement {
  reading: Reading;
  /** The answer is taken from a table, since the code states none. */
  isImplied: boolean;
  /** The values are the optimum, or a fixed distance from it, often enough that the code is surely about this exercise. */
  isRecognisable: boolean;
  /** Nothing says that this is where the code gives its answer. */
  isGuess: boolean;
  /** Another place has as good a claim, and only one of the two is right. */
  isDisputed: boolean;
}

interface Option extends ChosenReading {
  label: string;
  score: number;
}

function bestSpelling(readings: Reading[], probes: Probe[], exercise: Exercise): (Agreement & { reading: Reading })[] {
  let best: (Agreement & { reading: Reading }) | undefined;
  for (const reading of readings) {
    const agreement = agreementOf(reading, probes, exercise, best?.passRate);
    if (!best || agreement.passRate > best.passRate) best = { reading, ...agreement };
    if (best?.passRate === 1) break;
  }
  return best ? [best] : [];
}

/** Empty if the place holds nothing that follows the input. A sequence may run over lines, so any of them may begin it. */
function optionAt({ label, isImplied, occurrences }: Place, probes: Probe[], exercise: Exercise): Option[] {
  const fresh = occurrences.filter((readings) => !readings.some((reading) => isEcho(reading, probes)));
  const groups = isScalarType(exercise.returns) ? fresh : [fresh.flat()];
  const found = groups
    .flatMap((readings) => bestSpelling(readings, probes, exercise))
    .filter(({ reading, passRate }) => passRate === 1 || varies(reading, probes))
    .map((one) => ({ ...one, isRecognisable: one.looksLikeASolution || tracksTheOptimum(one.reading, probes) }));
  const chosen = found.find((one) => one.looksLikeASolution) ?? found.find((one) => one.isRecognisable) ?? found[0];
  const score = isImplied ? 0 : labelScore(label, exercise);
  return chosen ? [{ ...chosen, label, isImplied, score, isGuess: false, isDisputed: false }] : [];
}

/** What the code labels as its answer comes first, then what it states with no label, then tables, then asides. */
const tierOf = ({ score, isImplied }: Option): number => (isImplied ? -0.5 : score);

const isPerfect = ({ passRate }: Agreement): boolean => passRate === 1;

function chooseAmong(options: Option[], { returns }: Exercise): ChosenReading | undefined {
  const isAnswer = (one: Option): boolean => one.isRecognisable || (returns === 'number' && one.score > 0);
  const answers = options.filter(isAnswer).sort((a, b) => tierOf(b) - tierOf(a));
  if (answers.length === 0) return undefined;
  const tier = answers.filter((one) => tierOf(one) === tierOf(answers[0]));
  const solutions = tier.filter((one) => one.looksLikeASolution);
  // A table, or a sequence with no label, can be cut out of the output in several ways, of which one is whole.
  const isCutOut = answers[0].isImplied || (!isScalarType(returns) && answers[0].score <= 0);
  if (isCutOut) solutions.sort((a, b) => b.passRate - a.passRate);
  const first = solutions[0] ?? tier.find((one) => one.isRecognisable) ?? tier[0];
  // A label may stand beside a stray number, or beside a part of a sequence, so then it does not settle the matter.
  const mayBeMisread = !isPerfect(first) && (!first.isRecognisable || !isScalarType(returns));
  const rivals = mayBeMisread
    ? answers.filter(({ score, isImplied }) => score >= 0 && !isImplied)
    : tier.filter((one) => one.isRecognisable);
  const isLastWord =
    first.score <= 0 && (isPerfect(first) || (first.reading.source === 'printed' && !hasWords(first.label)));
  return {
    ...first,
    isDisputed: !isCutOut && !isLastWord && rivals.some((one) => isPerfect(one) !== isPerfect(first)),
  };
}

const lengthOf = (value: unknown): unknown => (typeof value === 'string' || Array.isArray(value)) && value.length;

const hasParts = (value: unknown): boolean =>
  typeof value === 'object' && !isOpaque(value) && Object.keys(value ?? {}).length > 0;

/** The value that a call returns, taken as it stands. */
export function readAsReturned(probes: Probe[], exercise: Exercise, readings = [AS_RETURNED]): ChosenReading {
  const [best] = bestSpelling(readings, probes, exercise);
  const isRecognisable = best.looksLikeASolution || tracksTheOptimum(best.reading, probes);
  return { ...best, isRecognisable, isImplied: false, isGuess: false, isDisputed: false };
}

export function chooseReading(probes: Probe[], exercise: Exercise): ChosenReading {
  const asReturned = readAsReturned(probes, exercise, spellingsAt([], exercise));
  const answered = returnedOnly(probes);
  if (answered.length === 0) return asReturned;
  const { answer } = answered[0].outcome;
  const isReturned = isOfKind(answer, exercise.returns);
  if (isReturned && varies(AS_RETURNED, answered)) return asReturned;
  // A constant that is returned may be an exit status, but no table stands in for it.
  const printed = printedPlaces(answered, exercise);
  const places = isReturned
    ? printed.filter(({ isImplied }) => !isImplied)
    : [...returnedPlaces(answered, exercise), ...printed];
  const options = places.flatMap((place) => optionAt(place, probes, exercise));
  // A sequence that is seldom right, as one that is backwards, may still be known by its length.
  const byLength = (one: Option): Option => ({
    ...one,
    isRecognisable: tracksTheOptimum(one.reading, probes, lengthOf),
  });
  const chosen = chooseAmong(options, exercise) ?? chooseAmong(options.map(byLength), exercise);
  if (chosen) return chosen;
  // Code that is never right is still told what it gave, where only one value can be meant.
  const isPlainValue = answer !== undefined && answer !== null && !hasParts(answer);
  if (isReturned || isPlainValue) return { ...asReturned, isGuess: answer === 0 && options.length > 0 };
  if (isConstant(answered)) {
    const lastPrinted = hasParts(answer)
      ? undefined
      : printed.find(({ label }) => labelScore(label, exercise) >= 0)?.occurrences[0];
    return lastPrinted?.length ? readAsReturned(probes, exercise, lastPrinted) : asReturned;
  }
  const stated = options.filter(({ isImplied }) => !isImplied);
  const [only, ...others] = stated.length > 0 ? stated : options.filter(({ reading }) => reading.source === 'returned');
  return { ...(only ?? asReturned), isGuess: !only || others.length > 0 || exercise.returns !== 'number' };
}

const textFromCodes = (value: unknown): unknown =>
  Array.isArray(value) && value.every((code) => Number.isInteger(code) && code >= 0 && code < 2 ** 16)
    ? value.map((code) => String.fromCharCode(code)).join('')
    : value;

/** Code that is given each letter as a number answers with numbers too. */
export function chooseCodedReading(probes: Probe[], exercise: Exercise): ChosenReading {
  if (exercise.returns !== 'string') return chooseReading(probes, exercise);
  const check: Exercise['check'] = (answer, ...rest) => exercise.check(textFromCodes(answer), ...rest);
  const chosen = chooseReading(probes, { ...exercise, returns: 'number[]', conventions: undefined, check });
  const { decode = (value) => value } = chosen.reading;
  return { ...chosen, reading: { ...chosen.reading, decode: (value, input) => textFromCodes(decode(value, input)) } };
}

/** Finds where code states the optimal value beside an answer that is a sequence, as in "Length: 3". */
export function chooseClaim(probes: Probe[], exercise: Exercise): Reading | undefined {
  const answered = returnedOnly(probes);
  if (isScalarType(exercise.returns) || exercise.takesNoClaim || answered.length === 0) return undefined;
  const value: Exercise = { ...exercise, returns: 'number', check: checkNumber, conventions: undefined };
  const isWhole = isOfKind(answered[0].outcome.answer, exercise.returns);
  const examples = probes.filter(({ isExample }) => isExample);
  const isClaim = ({ label, score, reading, isRecognisable }: Option): boolean =>
    namesAQuantity(label) ? isRecognisable : score >= 0 && tracksTheOptimum(reading, examples);
  const claims = [...(isWhole ? [] : returnedPlaces(answered, value)), ...printedPlaces(answered, value)]
    .filter(({ isImplied }) => !isImplied)
    .flatMap((place) => optionAt(place, probes, value))
    .filter(isClaim);
  const chosen = chooseAmong(claims, value);
  return chosen?.isDisputed ? undefined : chosen?.reading;
}
