// Finds where a program takes its input from: standard input, files, or its command line.

import { repeat } from '../../../model/exercise/inputs.ts';
import type { Outcome } from '../../../sandbox/messages.ts';
import type { Prober } from '../prober.ts';
import type { Channel, ProgramFeed } from './program-feed.ts';

/** Two files of input and one of output, and one to spare. */
const MAX_FILE_NAMES = 4;
const MAX_COUNTS = 3;

export const COMMAND_LINES: Channel[] = [{ kind: 'values' }, { kind: 'lines' }];

/** No usual message or complaint takes this many steps. */
const COSTLY_STEPS = 200_000;

export const isCostly = ({ end, steps }: Outcome): boolean =>
  (end !== 'returned' && end !== 'threw') || steps > COSTLY_STEPS;

/** Gives the channels by which it reads, the likeliest first, and how each run of it ended. */
export async function findChannels(
  prober: Prober,
  standard: ProgramFeed,
): Promise<{ channels: Channel[]; outcomes: Outcome[] }> {
  const outcomes: Outcome[] = [];
  const reads = ({ hasRead, filesRead }: Outcome): boolean => Boolean(hasRead || filesRead);
  for (const fileNames of repeat(MAX_FILE_NAMES + 1, (count) => count)) {
    const [outcome] = await prober.first([{ ...standard, channel: { kind: 'text', fileNames, files: 0 } }]);
    outcomes.push(outcome);
    if (isCostly(outcome)) break;
  }
  // A program may go on without a name that it lacks, so each number of names that changes what it does is kept.
  const doings = outcomes.map(({ end, filesRead, output }) =>
    JSON.stringify([end, filesRead, output?.replace(/file\d/g, '')]),
  );
  const reading = [...outcomes.keys()].filter(
    (count) => reads(outcomes[count]) && doings.indexOf(doings[count]) === count,
  );
  const returning = reading.filter((count) => outcomes[count].end === 'returned');
  const counts = (returning.length > 0 ? returning : reading).slice(0, MAX_COUNTS);
  const channels = counts.flatMap((fileNames): Channel[] => {
    const { filesRead = 0 } = outcomes[fileNames];
    const files = [...new Set([filesRead, Math.min(filesRead, 1)])].filter((count) => count > 0);
    // A file that was made in an editor may end without a line break, and its program may rely on that.
    const ofFiles = files.flatMap((count) => [false, true].map((omitsLastBreak) => ({ files: count, omitsLastBreak })));
    return [...ofFiles, { files: 0 }].map((one) => ({ kind: 'text', fileNames, ...one }));
  });
  return { channels, outcomes };
}
