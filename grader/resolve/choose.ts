// Picks the function for one exercise. Names, parameters and the kind of value decide; which one passes never does.

import type { Exercise } from '../model/exercise/types.ts';
import { nameRank, rankOf, UNRELATED, USUAL } from './names.ts';
import { type Candidate, type Kind, takesInput } from './opened-file.ts';

export function fitsKind(kind: Kind, { returns }: Exercise): boolean {
  return kind === returns || (kind === 'characters' && returns === 'string');
}

/** It takes the input, and was not seen to give something else than is asked. */
export async function isViable(candidate: Candidate, exercise: Exercise): Promise<boolean> {
  if (!takesInput(candidate, exercise)) return false;
  const kind = await candidate.file.kindOf(candidate, exercise);
  return fitsKind(kind, exercise) || (kind === 'nothing-seen' && candidate.parameters > 0);
}

/** It gives what is asked once it is called in a form of its own, and the exercise allows that. */
export async function isAdaptable(candidate: Candidate, exercise: Exercise): Promise<boolean> {
  return candidate.file.isLenient(exercise) && (await candidate.file.fitOf(candidate, exercise)).answers;
}

export async function filterAsync<T>(items: T[], keep: (item: T) => Promise<boolean>): Promise<T[]> {
  const kept: T[] = [];
  for (const item of items) if (await keep(item)) kept.push(item);
  return kept;
}

export function isHelperOf(helper: Candidate, user: Candidate): boolean {
  return (
    user !== helper &&
    Object.hasOwn(user.program.texts, helper.definedIn) &&
    user.program.uses(user, helper) &&
    !helper.program.uses(helper, user)
  );
}

const textOf = ({ program }: Candidate): string => Object.values(program.texts).join();

/** A function with a loose name that builds on the solution to answer something else, or to take another input. */
export async function doesAnotherJob(user: Candidate, others: Candidate[], exercise: Exercise): Promise<boolean> {
  const isAttempt = async (one: Candidate): Promise<boolean> => (await one.file.fitOf(one, exercise)).isAttempt;
  if (rankOf(user, exercise) <= USUAL) return false;
  const helpers = others.filter((one) => isHelperOf(one, user) && rankOf(one, exercise) < UNRELATED);
  return (await filterAsync(helpers, isAttempt)).length > 0 && !(await isAttempt(user));
}

/** Each test is applied only if some candidate passes it. */
function narrow(candidates: Candidate[], exercise: Exercise): Candidate[] {
  const tests: ((one: Candidate, all: Candidate[]) => boolean)[] = [
    (one) => one.definedIn === one.file.name,
    (one) => !one.isConstructor,
    (one) => one.parameters > 0 || (one.takesMore && one.reach === 'exported') || (one.instance?.parameters ?? 0) > 0,
    (one, all) =>
      !all.some(
        (other) =>
          other.parameters === exercise.parameters.length &&
          isHelperOf(one, other) &&
          (one.reach !== 'exported' || other.reach === 'exported'),
      ),
    (one) => one.reach === 'exported',
    (one) => one.reach !== 'nested',
    (one) => one.parameters + (one.instance?.parameters ?? 0) === exercise.parameters.length,
    (one) => one.parameters === exercise.parameters.length,
    (one, all) => !all.some((other) => isHelperOf(one, other)),
    (one) => !one.names.every((name) => /^(print|display|show|test)/i.test(name)),
    // A second download of one file, and what was compiled from the file beside it.
    (one, all) => all.find((other) => other.name === one.name && textOf(other) === textOf(one)) === one,
    (one, all) => !all.some((other) => one.program.language.isBuiltFrom(one.file.name, other.file.name)),
  ];
  return tests.reduce((all, test) => {
    const passing = all.filter((one) => test(one, all));
    return passing.length > 0 ? passing : all;
  }, candidates);
}

/** An earlier attempt, which `main` has left for another. */
function isAbandoned(one: Candidate, all: Candidate[], exercise: Exercise): boolean {
  const isSuccessor = (other: Candidate): boolean =>
    other.file === one.file &&
    other.isCalledByMain === true &&
    nameRank(other.names, exercise) < UNRELATED &&
    !isHelperOf(other, one);
  return one.isCalledByMain === false && all.some(isSuccessor);
}

/** One candidate; or several, which the student must choose among; or none. */
export async function choose(all: Candidate[], exercise: Exercise): Promise<Candidate[]> {
  const rank = (one: Candidate): number => rankOf(one, exercise);
  const candidates = all.filter((one) => rank(one) < USUAL || !isAbandoned(one, all, exercise));
  if (candidates.length <= 1) return candidates;
  const named = candidates.filter((one) => rank(one) < UNRELATED);
  const isOwn = ({ definedIn, file, reach }: Candidate): boolean => definedIn === file.name || reach === 'exported';
  const isAnyOwn = candidates.some(isOwn);
  // Beside a function with a telling name, one without can only be a wrapper that supplies its other arguments.
  const related = candidates.filter(
    (one) =>
      (named.length === 0 && (isOwn(one) || !isAnyOwn)) ||
      named.includes(one) ||
      named.some((inner) => isHelperOf(inner, one)),
  );
  const eligible = await filterAsync(related, async (one) => !(await doesAnotherJob(one, related, exercise)));
  const tiers = [...new Set(eligible.map(rank))]
    .sort((a, b) => a - b)
    .map((value) => eligible.filter((one) => rank(one) === value));
  if (eligible.length === 1) return eligible;
  for (const tier of tiers) {
    const viable = await filterAsync(tier, (one) => isViable(one, exercise));
    // A test driver that throws is no rival to a named function that merely has the wrong signature.
    const seen =
      rank(tier[0]) === UNRELATED && named.length > 0
        ? await filterAsync(viable, async (one) => fitsKind(await one.file.kindOf(one, exercise), exercise))
        : viable;
    if (seen.length > 0) return narrow(seen, exercise);
  }
  // A loose name also fits a helper, such as one that prints a table, and that gives something for any arguments.
  const isMeant = async (one: Candidate): Promise<boolean> =>
    (await isAdaptable(one, exercise)) && (rank(one) <= USUAL || (await one.file.fitOf(one, exercise)).isAttempt);
  const unnamed = named.some((one) => rank(one) <= USUAL) ? [] : candidates.filter((one) => !related.includes(one));
  for (const tier of [...tiers, unnamed]) {
    const meant = await filterAsync(tier, isMeant);
    if (meant.length > 0) return narrow(meant, exercise);
  }
  for (const tier of tiers) {
    const adaptable = await filterAsync(tier, (one) => isAdaptable(one, exercise));
    if (adaptable.length > 0) return narrow(adaptable, exercise);
  }
  return narrow(tiers[0], exercise);
}
