// Works out which exercises a submission answers, when neither an assignment nor --exercise says.

import type { Task } from '../model/assignment/types.ts';
import { isStarter } from './attempts.ts';
import { type Offer, uses } from './candidate.ts';
import { isNamedFor, rankOfFile, rankOfName, rankOfOpened } from './claims.ts';
import { sortByFeatures } from './features.ts';
import { EXACT, nameRank, problemOf, UNRELATED, USUAL } from './names.ts';
import type { OpenedFile } from './opened-file.ts';

const problemOfOffer = ({ task }: Offer): string => problemOf(task.exercise);

/** A subroutine of one answer is no answer to another exercise, unless it is exported under that exercise's own name. */
function isSubroutine({ candidate, task, fit }: Offer, answers: Offer[]): boolean {
  if (candidate.reach === 'exported' && nameRank(candidate.names, task.exercise) === EXACT) return false;
  const isUser = (user: Offer): boolean =>
    user.task !== task &&
    uses(user.candidate, candidate) &&
    (user.candidate.kind === 'function' ? user.fit.returnsRightType : user.fit.isRecognisable && fit.isImplied);
  return answers.some(isUser);
}

/** The offers that show an exercise to be attempted. A loose name shows that only where nothing else does. */
export function tellingOffers(offers: Offer[]): Offer[] {
  const named = offers.filter(({ candidate, task, fit }) => fit.passRate === 1 || isNamedFor(candidate, task.exercise));
  const isExact = (offer: Offer): boolean =>
    nameRank(offer.candidate.names, offer.task.exercise) < USUAL && (offer.fit.returnsRightType || isStarter(offer));
  const isUsual = ({ candidate, task }: Offer): boolean =>
    Math.min(rankOfName(candidate, task.exercise), rankOfFile(candidate.file.name, task.exercise)) <= USUAL;
  const answers = named.filter((offer) => offer.fit.isRecognisable || isStarter(offer) || isExact(offer));
  const others = sortByFeatures(
    named.filter((offer) => !answers.some((one) => problemOfOffer(one) === problemOfOffer(offer))),
    [
      isUsual,
      ({ candidate, task }) => rankOfName(candidate, task.exercise) < UNRELATED,
      ({ fit }) => fit.returnsRightType,
      (offer) => !isSubroutine(offer, named),
      ({ candidate, task }) => -rankOfName(candidate, task.exercise),
    ],
  );
  // A problem that nothing answers gets one result, to say why.
  const failures = others.filter(
    (offer, i) =>
      others.findIndex((one) => problemOfOffer(one) === problemOfOffer(offer)) === i &&
      (answers.length + i === 0 ||
        (isUsual(offer) &&
          !answers.some(
            ({ candidate }) =>
              candidate.file === offer.candidate.file && rankOfName(offer.candidate, offer.task.exercise) > USUAL,
          ))),
  );
  const all = [...answers, ...failures];
  return offers.filter((offer) => all.includes(offer) && !isSubroutine(offer, all));
}

/** A file that offers nothing cannot be run, so here alone its words are read for a name. */
export function taskOfFailedFile(opened: OpenedFile, tasks: Task[]): Task | undefined {
  const [best] = sortByFeatures(tasks, [
    ({ exercise }) => -rankOfFile(opened.file.name, exercise),
    ({ exercise }) => -rankOfOpened(opened, exercise),
  ]);
  return rankOfOpened(opened, best.exercise) < UNRELATED ? best : undefined;
}
