// Finds how a whole program takes its input, from what it reads.

import type { Demo } from '../../../languages/drivers/types.ts';
import type { Case } from '../../../model/cases/types.ts';
import { distinct } from '../../../model/exercise/inputs.ts';
import { allLayouts } from '../../../model/exercise/layouts.ts';
import type { Exercise, Layout } from '../../../model/exercise/types.ts';
import type { Outcome } from '../../../sandbox/messages.ts';
import type { Callee } from '../caller.ts';
import { bestOf, type Doubt, type Fit, fitOf } from '../fit.ts';
import { Prober, probeCasesIn, readsExactly, type Tried } from '../prober.ts';
import { distinctCount, readProbe, returnedOnly } from '../reading.ts';
import { COMMAND_LINES, findChannels, isCostly } from './channels.ts';
import { awkwardFor, findOmissions } from './omissions.ts';
import { type Channel, type Framing, type ProgramFeed, programArguments, STANDARD_INPUT } from './program-feed.ts';
import { FRAMING_OF, setEarlierTest, takesSeveralTests } from './set-format.ts';
import { heedsClosingZero, withEarlierTest, withSetTests } from './several-tests.ts';

const MANY_ANSWERS = 4;
/** Each of these may take a wait and a new process. */
const MAX_FEEDS_AFTER_A_WAIT = 6;

/** The likeliest first, and no two that give the first example alike. */
function feedsBy(channels: Channel[], exercise: Exercise): ProgramFeed[] {
  const [{ input }] = exercise.examples;
  const startsWithNumbers = ({ lines }: Layout): boolean =>
    lines(...input)[0].every((value) => typeof value === 'number');
  const { format } = exercise;
  const framings: Framing[] = format ? [FRAMING_OF[format.tests]] : ['none', 'count', 'zero'];
  const isOneText = (channel: Channel): boolean => channel.kind === 'text' && channel.files < 2;
  const all = framings.flatMap((framing) =>
    allLayouts(exercise)
      .filter((layout) => framing !== 'zero' || format || startsWithNumbers(layout))
      .flatMap((layout) => channels.map((channel) => ({ layout, framing, channel, omissions: awkwardFor(framing) })))
      .filter(
        ({ channel }) => isOneText(channel) || (framing === 'none' && !format?.stdin && !takesSeveralTests(exercise)),
      )
      .map((feed) => ({ ...feed, ...setEarlierTest(exercise) })),
  );
  return distinct(all, (feed) => programArguments(feed, input));
}

/** Any program that reads a text reads all of one with commas between its letters, and wrong code may do better on that. */
const isOneWord = ({ spelling, separator }: Layout): boolean => spelling !== undefined && separator !== undefined;

const readsAll = ({ probes }: Tried): boolean =>
  probes.every(({ outcome }) => outcome.end !== 'returned' || !outcome.unread);

/**
 * Gives the likeliest feed that a program which is never right reads exactly, if that is surely its own: no other values
 * fit, or it answers in many ways. A program that is fed in the wrong layout seldom does more than crash or repeat itself.
 */
async function ownFeed(
  prober: Prober,
  feeds: ProgramFeed[],
  screened: Outcome[],
): Promise<Tried<ProgramFeed> | undefined> {
  const ending = (end: Outcome['end']): ProgramFeed[] =>
    feeds.filter((_, i) => screened[i]?.end === end && readsExactly(screened[i]));
  const exact = [ending('returned'), ending('threw')].find(({ length }) => length > 0) ?? [];
  // What takes all of its input at once shows nothing of its layout.
  if (exact.length === 0 || !screened.some(({ unread }) => unread)) return undefined;
  const tried = await prober.try(exact[0]);
  const { probes, reading } = tried;
  const valuesOf = (feed: ProgramFeed): string[] =>
    programArguments({ ...feed, channel: STANDARD_INPUT }, probes[0].input)[0].split(/\s+/);
  // To a program that reads words, any values with commas between them are one word.
  const rivals = exact.filter(({ layout }) => layout.separator === exact[0].layout.separator);
  const isOnlyFit = screened.length === feeds.length && distinctCount(rivals.map(valuesOf)) === 1;
  const isSilent = probes.every((probe) => probe.outcome.end === 'returned' && readProbe(reading, probe) === undefined);
  const answers = distinctCount(returnedOnly(probes).map((probe) => readProbe(reading, probe)));
  if (!(await heedsClosingZero(prober, tried))) return undefined;
  return readsAll(tried) && (isOnlyFit ? !isSilent : answers >= MANY_ANSWERS) ? tried : undefined;
}

/** A crash is the program's own if it comes whatever the command line holds, and is no refusal of the grader's. */
const crashesBeforeReading = (outcomes: Outcome[]): boolean =>
  outcomes.every(({ end, hasRead, cause }) => end === 'threw' && !hasRead && !cause) &&
  distinctCount(outcomes.map(({ error, site }) => [error, site])) === 1;

/** A program that is stopped for waiting cannot tell what it has read. The wait is its own unless another layout ends it. */
async function neverReturns(prober: Prober, feeds: ProgramFeed[]): Promise<boolean> {
  for (const feed of feeds.slice(0, MAX_FEEDS_AFTER_A_WAIT))
    if ((await prober.first([feed]))[0].end === 'returned') return false;
  return true;
}

export async function fitProgram(main: Callee, exercise: Exercise, cases: Case[]): Promise<Fit> {
  const prober = new Prober(main, exercise, probeCasesIn(cases, exercise));
  const doubted = (tried: Tried, doubt: Doubt): Fit => ({ ...fitOf(main, exercise, tried), doubt });
  const [standard, ...others] = feedsBy([STANDARD_INPUT], exercise);
  const { channels, outcomes } = await findChannels(prober, standard);
  const last = outcomes[outcomes.length - 1];
  if (last.isWaiting) {
    const waited = prober.triedOnFirst(standard, last);
    return (await neverReturns(prober, others)) ? fitOf(main, exercise, waited) : doubted(waited, 'guessed-layout');
  }
  // A program that works hard on no input is timing its functions.
  if (channels.length === 0 && isCostly(last)) return doubted(prober.triedOnFirst(standard, last), 'takes-no-input');

  const isSet = exercise.format?.stdin !== undefined;
  const found = feedsBy([...channels, ...COMMAND_LINES], exercise);
  const feeds = found.length > 0 ? found : [standard];
  const first = await prober.try(feeds[0]);
  const screened = first.passRate === 1 ? [] : await prober.screen(feeds, first);
  const all = [first];
  for (const one of await prober.tryScreened(feeds, screened, first))
    if (exercise.format || (await heedsClosingZero(prober, one))) all.push(one);
  // A feed that is read only in part may be right by chance, but not every time.
  const isShown = (one: Tried<ProgramFeed>): boolean => readsAll(one) && !isOneWord(one.feed.layout);
  let tried = bestOf([...all.filter((one) => one.passRate === 1 || isShown(one)), ...all.slice(0, 1)]);
  const isUnsure = !tried.isRecognisable || (tried.passRate < 1 && !readsAll(tried));
  if (isUnsure && !(isSet && channels.length > 0)) {
    if (crashesBeforeReading([...outcomes, ...screened])) return fitOf(main, exercise, first);
    const own = await ownFeed(prober, feeds, screened);
    const isDeaf = channels.length === 0 && distinctCount(screened.map(({ output, error }) => [output, error])) <= 1;
    if (!own) return doubted(tried, isDeaf ? 'takes-no-input' : 'guessed-layout');
    tried = own;
  }

  const several = await (exercise.format ? withSetTests(prober, tried, exercise) : withEarlierTest(prober, tried));
  if (!several) return doubted(tried, 'guessed-layout');
  const omissions = await findOmissions(prober, tried, exercise, cases);
  const fit = fitOf(main, exercise, await prober.retry(tried, { ...several, omissions }));
  // It may take what it leaves unread for something else, as when a second file is meant for another task.
  return isSet || readsAll(tried) ? fit : { ...fit, latentDoubt: 'guessed-call' };
}

/** A demo is its author's own call, but the rewriting may have missed a number or a size that suits only its own input. */
export async function fitDemo(main: Callee, demo: Demo, exercise: Exercise, cases: Case[]): Promise<Fit> {
  const feed: ProgramFeed = { layout: demo.layout, framing: 'none', channel: STANDARD_INPUT, omissions: [], demo };
  const tried = await new Prober(main, exercise, probeCasesIn(cases, exercise)).try(feed);
  const fit = fitOf(main, exercise, tried);
  return (demo.isGuess ? fit.passRate === 1 : tried.isRecognisable) ? fit : { ...fit, doubt: 'guessed-call' };
}
