// Finds the inputs that a program cannot be given. A case is excused only where its layout cannot express it.

import type { Case } from '../../../model/cases/types.ts';
import { evenSample, hasEmptyArgument, numbersIn, textsIn } from '../../../model/exercise/inputs.ts';
import type { Exercise, Layout } from '../../../model/exercise/types.ts';
import { extentOf } from '../../../model/limits.ts';
import { agreementOf } from '../agreement.ts';
import { MAX_PROBED_ELEMENTS, MAX_TRIED, type Prober, type Tried } from '../prober.ts';
import { type Framing, isGarbled, type Omission, type ProgramFeed } from './program-feed.ts';

const holding = (description: string, pattern: RegExp): Omission => ({
  description,
  covers: (input) => textsIn(input).some((text) => pattern.test(text)),
});

const EMPTY: Omission = { description: 'are empty', covers: hasEmptyArgument };
const ZEROS: Omission = { description: 'hold a 0', covers: (input) => numbersIn(input).includes(0) };
const SPACES = holding('hold a space', / /);
/** Trimming a line is as usual as reading it. */
const OUTER_SPACES = holding('begin or end with a space', /^ | $/);
const OPTIONS = holding('look like an option', /^-/);

/** What a layout is tried without, until it is known what the program can be given. */
export const awkwardFor = (framing: Framing): Omission[] => [
  EMPTY,
  SPACES,
  OPTIONS,
  ...(framing === 'zero' ? [ZEROS] : []),
];

/** `tried` is what the feed gave on the ordinary cases. */
export async function findOmissions(
  prober: Prober,
  tried: Tried<ProgramFeed>,
  exercise: Exercise,
  cases: Case[],
): Promise<Omission[]> {
  const { feed, reading, probes } = tried;
  const { layout, channel, framing } = feed;
  const [usual] = probes;
  const short = cases.filter(({ input }) => extentOf([input]) <= 4 * MAX_PROBED_ELEMENTS && !isGarbled(layout, input));
  /** Undefined if it is right on all of them, so that there is nothing to excuse. */
  const failuresOn = async ({ covers }: Omission) => {
    const some = await prober.probe(
      feed,
      evenSample(
        short.filter(({ input }) => covers(input)),
        MAX_TRIED,
      ),
    );
    return some.length > 0 && agreementOf(reading, some, exercise).passRate < 1 ? some : undefined;
  };
  if (channel.kind !== 'text') return (await failuresOn(OPTIONS)) ? [OPTIONS] : [];

  const relaid = (lines: Layout['lines']): ProgramFeed => ({ ...feed, layout: { ...layout, separator: ' ', lines } });
  const [onOneLine, withMore] = await prober.first([
    relaid((...input) => [layout.lines(...input).flat()]),
    relaid((...input) => [...layout.lines(...input), ['0']]),
  ]);
  const readsWords =
    channel.files < 2 && onOneLine.end === usual.outcome.end && onOneLine.output === usual.outcome.output;
  const spaces = readsWords || channel.files > 1 ? SPACES : OUTER_SPACES;

  const ofEmpty = await failuresOn(EMPTY);
  const isMisread = ({ outcome }: typeof usual): boolean =>
    Boolean(outcome.unread) || (outcome.hasReadPastEnd === true && !usual.outcome.hasReadPastEnd);
  const values = ofEmpty?.flatMap(({ input }) => layout.lines(...input).flat()) ?? [];
  // A count says that a list is empty. An empty text is a blank line, which only a program that reads by lines can see.
  const isSeen = values.includes('')
    ? !readsWords && Boolean(withMore.unread) && !ofEmpty?.some(isMisread)
    : values.includes(0);
  const omitsEmpty = framing === 'zero' ? short.some(({ input }) => hasEmptyArgument(input)) : ofEmpty && !isSeen;
  const isCounted = layout.lines(...usual.input).flat().length > usual.input.flat(2).length;
  const omitsZeros = framing === 'zero' && !isCounted && (await failuresOn(ZEROS));
  return [
    ...(omitsZeros ? [ZEROS] : []),
    ...(omitsEmpty ? [EMPTY] : []),
    ...((await failuresOn(spaces)) ? [spaces] : []),
  ];
}
