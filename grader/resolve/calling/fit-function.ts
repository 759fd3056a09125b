// Finds the form in which a function is called.

import type { CallSite } from '../../languages/drivers/types.ts';
import type { Case } from '../../model/cases/types.ts';
import { distinct } from '../../model/exercise/inputs.ts';
import type { Exercise } from '../../model/exercise/types.ts';
import { STEP_ALLOWANCE } from '../../model/limits.ts';
import {
  type ArgumentForm,
  argumentForms,
  featuresOf,
  isInputAlone,
  plainArguments,
  takesInputAlone,
} from './argument-forms.ts';
import type { Callee } from './caller.ts';
import { readAsReturned } from './choose-reading.ts';
import { bestOf, type Doubt, type Fit, fitOf } from './fit.ts';
import { Prober, probeCasesIn, runProbes, type Tried } from './prober.ts';

/** What the student's text says of a function. Reading it takes a parser, so that is done only when needed. */
export interface OwnText {
  sites: CallSite[];
  takesObjects: boolean;
  /** The methods that may have to run on the instance before this one. */
  setUps: string[];
}

/** A file may call a function dozens of times, and the first calls show how. */
const MAX_SITES = 4;

/** Passes the input alone and takes what is returned, which is all that a strict signature allows. */
export async function fitPlainly(callee: Callee, exercise: Exercise, cases: Case[]): Promise<Fit> {
  const feed = plainArguments(exercise);
  const all = probeCasesIn(cases, exercise);
  // Code may have a word of its own for the empty answer.
  const empty = exercise.returns === 'string' ? all.find(({ expected }) => expected === 0) : undefined;
  const examples = all.filter((one) => one.isExample || one === empty);
  const calls = examples.map(({ input }) => ({ feed, input }));
  const outcomes = await runProbes(callee, calls, STEP_ALLOWANCE);
  const probes = examples.map((one, i) => ({ ...one, outcome: outcomes[i] }));
  return fitOf(callee, exercise, { ...readAsReturned(probes, exercise), feed, probes });
}

/** Where one of the file's calls says what every number is, no other form is tried. */
function formsOf(callee: Callee, exercise: Exercise, { sites, setUps }: OwnText): ArgumentForm[] {
  const written = distinct(sites, ({ args }) => args).slice(0, MAX_SITES);
  const all = written.flatMap(({ args }) => argumentForms(callee, exercise, args, setUps));
  const forms = distinct(all.length > 0 ? all : argumentForms(callee, exercise, [], setUps), (form) => form);
  return forms.filter((form) => featuresOf(form).every((one) => callee.program.language.supports.includes(one)));
}

/** A form that the text states counts if it gives a solution at all. A guess is tried only if it does not. */
async function tryForms(prober: Prober, forms: ArgumentForm[]): Promise<Tried<ArgumentForm>> {
  const [stated, guessed] = [true, false].map((isStated) => forms.filter((form) => form.isStated === isStated));
  const [likeliest] = [...stated, ...guessed];
  const first = await prober.try(likeliest);
  const others = (some: ArgumentForm[]): ArgumentForm[] => some.filter((form) => form !== likeliest);
  const best = bestOf([first, ...(await prober.tryEach(others(stated), first))]);
  if (best.feed.isStated && best.looksLikeASolution) return best;
  const guess = bestOf([best, ...(await prober.tryEach(others(guessed), first))]);
  return guess.looksLikeASolution || !best.feed.isStated ? guess : best;
}

function doubtOn(callee: Callee, exercise: Exercise, fit: Fit, form: ArgumentForm, text: OwnText): Doubt | undefined {
  const { sites } = text;
  // The file calls the function with numbers of its own, which a guess may not match.
  if (!form.isStated && (sites.length > 0 || !fit.looksLikeASolution) && fit.passRate < 1) return 'guessed-call';
  if (fit.isRecognisable) return fit.doubt;
  const takesPairs = (type: string): boolean => type === 'objects' || type === 'number[][]';
  const isGivenPairs = sites.some(({ args }) => args.some((one) => one.kind === 'literal' && takesPairs(one.type)));
  const takesList = exercise.parameters.every(({ type }) => type !== 'number[][]' && type !== 'string[]');
  if (takesList && (text.takesObjects || isGivenPairs)) return 'takes-objects';
  // The text seldom says how large a blank table is.
  if (form.args.some(({ kind }) => kind === 'table')) return 'guessed-call';
  const mayNeedSetUp = callee.isPreparedByMain || callee.instance !== undefined || (fit.first.answer ?? null) === null;
  const hasEnded = fit.first.end === 'returned' || fit.first.end === 'threw';
  if (
    !fit.doubt &&
    !fit.givesAnswer &&
    hasEnded &&
    mayNeedSetUp &&
    (fit.isCalledOnOtherValues || text.setUps.length > 0)
  )
    return 'needs-its-driver';
  return fit.doubt;
}

export async function fitFunction(
  callee: Callee,
  exercise: Exercise,
  cases: Case[],
  readText: () => Promise<OwnText>,
): Promise<Fit> {
  const plain =
    takesInputAlone(callee, exercise) && !callee.isPreparedByMain && (await fitPlainly(callee, exercise, cases));
  // Most code needs no adapting. Nor does any form mend a call that never ends.
  if (plain && (plain.passRate === 1 ? !plain.first.output : !['returned', 'threw'].includes(plain.first.end)))
    return plain;
  const text = await readText();
  const forms = formsOf(callee, exercise, text);
  if (forms.length === 0) return { ...(await fitPlainly(callee, exercise, cases)), doubt: 'takes-no-input' };
  // Without types a parameter may be optional though it has no default, and then the file leaves it out too.
  const inputs = exercise.parameters.length;
  const mayBeLeftOut =
    !callee.parameterKinds &&
    callee.parameters > inputs &&
    !forms.some(isInputAlone) &&
    text.sites.every(({ args }) => args.length <= inputs);
  const prober = new Prober(callee, exercise, probeCasesIn(cases, exercise));
  const alone = mayBeLeftOut ? await prober.try(plainArguments(exercise)) : undefined;
  const isAsCalled = alone && (alone.passRate === 1 || text.sites.length > 0);
  const filled = isAsCalled ? alone : await tryForms(prober, forms);
  const tried = alone?.looksLikeASolution && alone.passRate >= filled.passRate ? alone : filled;
  const isDemonstrated = text.sites.some(({ args }) => args.some(({ kind }) => kind === 'literal'));
  const fit = { ...fitOf(callee, exercise, tried), isCalledOnOtherValues: text.sites.length > 0 && !isDemonstrated };
  return { ...fit, doubt: doubtOn(callee, exercise, fit, tried.feed, text) };
}
