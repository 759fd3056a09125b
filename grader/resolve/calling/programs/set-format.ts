// How a whole program is fed and read where the course has set the format, so that nothing need be guessed.

import { printsValue, readOutput } from '../../../model/exercise/format.ts';
import type { Exercise, Tests } from '../../../model/exercise/types.ts';
import type { Feed } from '../feed.ts';
import type { Reading } from '../reading.ts';
import type { Framing, ProgramFeed } from './program-feed.ts';

export const FRAMING_OF: Record<Tests, Framing> = {
  one: 'none',
  'until-end': 'none',
  counted: 'count',
  'until-zero': 'zero',
};

export const takesSeveralTests = ({ format }: Exercise): boolean => format !== undefined && format.tests !== 'one';

/** An output in a set form may number its tests, so it is read whole, with that of the earlier test. */
export function setEarlierTest(exercise: Exercise): Pick<ProgramFeed, 'earlier' | 'keepsEveryAnswer'> {
  if (!exercise.format?.stdout || !takesSeveralTests(exercise)) return {};
  return { earlier: { input: exercise.examples[0].input, lines: 0 }, keepsEveryAnswer: true };
}

/** Where the answer is, and the optimal value beside it, if the form of the output is set. */
export function setReadings(feed: Feed, { format, returns }: Exercise): [answer: Reading, claim?: Reading] | undefined {
  const stdout = format?.stdout;
  if (!stdout || !('layout' in feed) || feed.demo) return undefined;
  const field = (at: number): Reading => ({
    source: 'printed',
    path: [],
    decode: (output) => readOutput(String(output), stdout, returns, feed.earlier ? 2 : 1)?.at(-1)?.[at],
  });
  return printsValue(stdout) ? [field(0), field(1)] : [field(0)];
}
