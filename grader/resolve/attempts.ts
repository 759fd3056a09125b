// Which offers for one exercise are attempts at it, and in which order they are graded.

import { MAIN } from '../languages/language.ts';
import { NOT_STARTED } from '../model/exercise/statement.ts';
import { type Candidate, type Offer, uses } from './candidate.ts';
import { isNamedFor, rankOfFile, rankOfName, shutsOut, yieldsToProgram } from './claims.ts';
import { type Feature, sortByFeatures } from './features.ts';
import { isDriverName, USUAL } from './names.ts';

/** An untouched starter throws at once. */
export const isStarter = ({ fit: { first } }: Offer): boolean =>
  new RegExp(`^(threw|raised) [\\w:]+: ${NOT_STARTED}$`).test(first.error ?? '') && first.steps <= 1;

const statesAnswer = ({ fit }: Offer): boolean => fit.returnsRightType && !fit.isImplied;

/** A driver shows, tests or compares what other functions compute. */
function isDriver({ candidate }: Offer, offers: Offer[]): boolean {
  const used = offers.filter(
    (one) => one.fit.looksLikeASolution && statesAnswer(one) && uses(candidate, one.candidate),
  );
  const rivals = used.filter((one) => !used.some((other) => uses(other.candidate, one.candidate)));
  return candidate.kind !== 'function' || candidate.names.every(isDriverName) || rivals.length > 1;
}

/** Beside a function with the name that is asked for, only what is needed to call it stays. */
function withExactName(offers: Offer[]): Offer[] {
  const mayAnswer = (offer: Offer): boolean =>
    statesAnswer(offer) || (offer.fit.first.end !== 'returned' && !offer.fit.doubt);
  return offers.filter((offer) => {
    const { candidate } = offer;
    const exact = offers.filter((one) => shutsOut(one, candidate.file) && mayAnswer(one));
    const needs = (one: Offer): boolean =>
      uses(candidate, one.candidate) && (candidate.kind !== 'function' || !one.fit.caller.isPlain);
    return exact.length === 0 || exact.includes(offer) || exact.some(needs);
  });
}

/** Where the course has set a format, a program that reads input is the answer, and the functions in it are its parts. */
function withSetFormat(offers: Offer[]): Offer[] {
  const programs = offers.filter(
    ({ candidate, fit }) => candidate.kind === 'program' && fit.doubt !== 'takes-no-input',
  );
  const isPart = ({ candidate }: Offer): boolean =>
    programs.some((one) => Object.hasOwn(one.candidate.program.texts, candidate.definedIn));
  return offers.filter((offer) => programs.includes(offer) || !yieldsToProgram(offer) || !isPart(offer));
}

/** Whether `user` is the student's answer and `helper` only a part of it, however wrong `user` may be. */
function isPartOf(helper: Offer, user: Offer, offers: Offer[]): boolean {
  const { candidate, task, fit } = user;
  if (!uses(candidate, helper.candidate)) return false;
  // What code states from a table outranks what the table implies.
  if (isDriver(user, offers)) return helper.fit.isImplied && fit.looksLikeASolution && fit.passRate < 1;
  if (fit.isRecognisable) return !fit.isImplied || helper.fit.isImplied;
  const isShownByMain = (one: Candidate): boolean => one.program.uses({ name: MAIN.name, names: ['main'] }, one, true);
  const isOffered =
    rankOfName(candidate, task.exercise) <= USUAL || (isShownByMain(candidate) && !isShownByMain(helper.candidate));
  return fit.givesAnswer && isOffered;
}

/** A driver is an attempt of its own only where it adds something that the functions in it lack. */
function addsNothing(driver: Offer, offers: Offer[]): boolean {
  const isAsGood = ({ candidate, fit }: Offer): boolean =>
    uses(driver.candidate, candidate) &&
    fit.returnsRightType &&
    !fit.doubt &&
    !fit.isImplied &&
    fit.passRate >= driver.fit.passRate;
  return isDriver(driver, offers) && offers.some(isAsGood);
}

/** The likeliest to be accepted comes first, since grading stops there. */
const OF_AN_ATTEMPT: Feature<Offer>[] = [
  ({ fit }) => fit.passRate === 1,
  // Another task's program may hit the optimum now and then.
  ({ candidate, task, fit }) => fit.givesAnswer && isNamedFor(candidate, task.exercise),
  ({ fit }) => fit.isRecognisable,
  ({ fit }) => fit.givesAnswer && !fit.doubt,
  ({ fit }) => fit.doubt !== 'takes-no-input',
  ({ candidate }) => candidate.kind === 'function',
  ({ fit }) => !fit.isImplied,
  // Slow code, which is the costliest to grade, takes more steps than a table even on short cases.
  ({ fit }) => (fit.passRate === 1 ? -fit.steps : 0),
  ({ candidate, task }) => -rankOfName(candidate, task.exercise),
  ({ candidate }) => !candidate.names.every(isDriverName),
  ({ candidate, task }) => -rankOfFile(candidate.file.name, task.exercise),
  ({ candidate }) => candidate.definedIn === candidate.file.name,
  ({ candidate }) => !candidate.isConstructor,
  ({ candidate }) => ['nested', 'top-level', 'exported'].indexOf(candidate.reach),
  ({ fit }) => fit.caller.isPlain,
];

const textOf = ({ program, definedIn }: Candidate): string => program.texts[definedIn];

/** The same code may be offered by each file that imports it, by a second download, and by what was compiled from it. */
function isCopy({ candidate }: Offer, at: number, all: Offer[]): boolean {
  const { name, kind, program, file } = candidate;
  return all.some(
    ({ candidate: other }, i) =>
      (i < at && other.name === name && other.kind === kind && textOf(other) === textOf(candidate)) ||
      program.language.isBuiltFrom(file.name, other.file.name),
  );
}

/** Helpers, drivers, starters and copies are left out. `offers` are those that are meant for the exercise. */
export function attemptsAmong(offers: Offer[]): Offer[] {
  const started = sortByFeatures(withSetFormat(offers.filter((offer) => !isStarter(offer))), OF_AN_ATTEMPT);
  const named = withExactName(started.filter((offer, at) => !isCopy(offer, at, started)));
  const whole = named.filter((offer) => !named.some((user) => isPartOf(offer, user, named)));
  // What returns another type of value does another job, if something else gives the type that is asked for.
  const isOtherJob = ({ fit }: Offer): boolean =>
    !fit.returnsRightType &&
    !fit.doubt &&
    fit.first.end === 'returned' &&
    whole.some((one) => one.fit.givesAnswer && one.fit.returnsRightType && !one.fit.doubt);
  return whole.filter((offer) => !addsNothing(offer, whole) && !isOtherJob(offer));
}
