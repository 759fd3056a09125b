// A program that takes several tests is given several, so that what one leaves behind for the next shows.

import { isDeepStrictEqual } from 'node:util';
import type { Exercise, Input } from '../../../model/exercise/types.ts';
import type { Outcome } from '../../../sandbox/messages.ts';
import { valueRuns } from '../line-pattern.ts';
import type { Prober, Tried } from '../prober.ts';
import { readProbe } from '../reading.ts';
import type { ProgramFeed } from './program-feed.ts';
import { takesSeveralTests } from './set-format.ts';

const linesOf = ({ output = '' }: Outcome): string[] => (output === '' ? [] : output.replace(/\n$/, '').split('\n'));

/** The line without its values, which may differ from one test to the next. */
function shapeOf(line: string, input: Input): string {
  const spans = valueRuns(line, input).map((run) => [run[0].start, run[run.length - 1].end]);
  return spans.reduceRight((text, [start, end]) => `${text.slice(0, start)}#${text.slice(end)}`, line);
}

/** `twice` is how the program ran when it was given the first case twice. */
function afterFirstCase({ feed, probes: [{ input, outcome }] }: Tried<ProgramFeed>, twice: Outcome): ProgramFeed {
  return { ...feed, earlier: { input, lines: Math.max(0, linesOf(twice).length - linesOf(outcome).length) } };
}

/**
 * Gives the feed with an earlier test, if the program answers twice when it is given the first case twice. Gives
 * undefined if it then answers nothing, since what it took for a count was something else, such as a choice from a menu.
 */
export async function withEarlierTest(prober: Prober, tried: Tried<ProgramFeed>): Promise<ProgramFeed | undefined> {
  const { feed, reading, probes } = tried;
  const [{ input, outcome: once }] = probes;
  if (feed.channel.kind !== 'text' || feed.channel.files > 1) return feed;
  const lines = linesOf(once);
  const answerIn = (some: string[]): unknown =>
    readProbe(reading, { input, outcome: { ...once, output: some.join('\n') } });
  // A line holds the answer if the answer is another without that line and its like.
  const answerLine = lines.findLast(
    (line) => !isDeepStrictEqual(answerIn(lines.filter((other) => other !== line)), answerIn(lines)),
  );
  if (answerLine === undefined) return feed;
  const twice: ProgramFeed = { ...feed, earlier: { input, lines: 0 } };
  const [both, last] = await prober.first([{ ...twice, keepsEveryAnswer: true }, twice]);
  const answersIn = (outcome: Outcome): number =>
    linesOf(outcome).filter((line) => shapeOf(line, input).endsWith(shapeOf(answerLine, input))).length;
  if (feed.framing === 'count' && answersIn(both) === 0) return undefined;
  if (answersIn(both) < 2 * answersIn(once) || last.unread || last.end !== 'returned') return feed;
  return afterFirstCase(tried, last);
}

/** Gives the feed with an earlier test if the course has set several, whether or not the program takes them. */
export async function withSetTests(
  prober: Prober,
  tried: Tried<ProgramFeed>,
  exercise: Exercise,
): Promise<ProgramFeed> {
  const { feed, probes } = tried;
  if (feed.earlier || !takesSeveralTests(exercise)) return feed;
  const [last] = await prober.first([{ ...feed, earlier: { input: probes[0].input, lines: 0 } }]);
  return afterFirstCase(tried, last);
}

/** A program that drops its last value would be mended by a closing 0, so the 0 must be what makes it stop reading. */
export async function heedsClosingZero(prober: Prober, tried: Tried<ProgramFeed>): Promise<boolean> {
  const { feed } = tried;
  if (feed.framing !== 'zero' || (await withEarlierTest(prober, tried))?.earlier) return true;
  const [closed, open] = await prober.first([feed, { ...feed, framing: 'false-zero' }]);
  return open.hasReadPastEnd === true && !closed.hasReadPastEnd;
}
