// Runs each candidate on a few short cases, for as few exercises as it takes to tell which it answers.

import type { Task } from '../model/assignment/types.ts';
import { type Candidate, type Offer, typesOf } from './candidate.ts';
import { byName, byProblem, byType, type Claim, isDecided, isNamedFor, namingOf, type Setting } from './claims.ts';
import type { Fits } from './fits.ts';
import { problemOf } from './names.ts';

function grouped(tasks: Task[], keyOf: (task: Task) => string): Task[][] {
  return [...new Set(tasks.map(keyOf))].map((key) => tasks.filter((task) => keyOf(task) === key));
}

/** One function may answer two exercises that are set, with a length and a sequence. */
async function offersForProblem(
  candidate: Candidate,
  siblings: Task[],
  fits: Fits,
  isInferring: boolean,
): Promise<Offer[]> {
  const groups = grouped(siblings, ({ exercise }) => exercise.returns);
  const tasks = groups.flatMap((group) => byName(candidate, group, isInferring));
  const direct = isInferring ? await fits.returnedFor(candidate, tasks) : undefined;
  const offers: Offer[] = [];
  for (const task of direct ? [direct] : tasks) offers.push({ candidate, task, fit: await fits.of(candidate, task) });
  const [best, ...others] = byType(offers);
  const isAnswered = ({ task, fit }: Offer): boolean =>
    (fit.isRecognisable && fit.returnsRightType) || task.exercise.returns === best.task.exercise.returns;
  return isInferring ? [best] : [best, ...others.filter(isAnswered)];
}

async function bestClaim(candidate: Candidate, tasks: Task[], setting: Setting, fits: Fits): Promise<Offer[]> {
  const problems = grouped(tasks, ({ exercise }) => problemOf(exercise));
  const unrun = problems.map((siblings) => ({ siblings, naming: namingOf(candidate, siblings[0], setting) }));
  const claims: (Claim & { offers: Offer[] })[] = [];
  for (const { siblings, naming } of byProblem(unrun)) {
    const offers = await offersForProblem(
      candidate,
      siblings,
      fits,
      !siblings.some((one) => setting.tasks.includes(one)),
    );
    const fit = (offers.find((offer) => offer.fit.passRate === 1) ?? offers[0]).fit;
    claims.push({ naming, fit, offers });
    if (isDecided(claims[claims.length - 1])) break;
  }
  return byProblem(claims)[0]?.offers ?? [];
}

/** Gives the candidate's offers for the problem that it is meant for, or none if that problem is not among the tasks. */
export async function survey(
  candidate: Candidate,
  tasks: Task[],
  setting: Setting,
  fits: Fits,
  isChosen: boolean,
): Promise<Offer[]> {
  const offers = await bestClaim(candidate, tasks, setting, fits);
  const mayGetALowMark = offers.some(({ fit }) => fit.givesAnswer) && offers.every(({ fit }) => fit.passRate < 1);
  const mayBeGraded =
    offers.some(({ task, fit }) => fit.isRecognisable || isNamedFor(candidate, task.exercise)) ||
    setting.candidates.every(({ file }) => file === candidate.file || file.isSecondary);
  const readsSetFormat = candidate.kind === 'program' && offers.some(({ task }) => task.exercise.format);
  if (isChosen || readsSetFormat || !mayGetALowMark || !mayBeGraded) return offers;
  // A solution to a problem that was not set is no failed attempt at one that was.
  const set = new Set(tasks.map(({ exercise }) => problemOf(exercise)));
  const unset = setting.builtIns.filter(
    (task) => !set.has(problemOf(task.exercise)) && typesOf(task).join() === typesOf(offers[0].task).join(),
  );
  const [best] = await bestClaim(candidate, [...tasks, ...unset], setting, fits);
  return unset.includes(best.task) ? [] : offers;
}
