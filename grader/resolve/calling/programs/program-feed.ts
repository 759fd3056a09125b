// How an input gets into a whole program: in which layout, among how many tests, and by which channel.

import type { Demo } from '../../../languages/drivers/types.ts';
import { isNested, repeat, textsIn } from '../../../model/exercise/inputs.ts';
import { textOfLines } from '../../../model/exercise/layouts.ts';
import type { Input, Layout } from '../../../model/exercise/types.ts';
import type { Outcome } from '../../../sandbox/messages.ts';
import type { ProgramArguments } from '../../../sandbox/protocol.ts';
import { shellWord } from '../../../text/shell-word.ts';

export type Channel =
  /** Standard input holds the text. With `files`, those share it, and standard input holds their names. */
  | { kind: 'text'; fileNames: number; files: number; omitsLastBreak?: boolean }
  /** The command line holds a word for each value, or for each line. */
  | { kind: 'values' | 'lines' };

/** How the program learns that its tests, or its values, have ended. `false-zero` has a 1 in place of the closing 0. */
export type Framing = 'none' | 'count' | 'zero' | 'false-zero';

/** A kind of input that a program cannot be given. */
export interface Omission {
  /** Completes "Inputs that ...". */
  description: string;
  covers(input: Input): boolean;
}

export interface ProgramFeed {
  layout: Layout;
  framing: Framing;
  channel: Channel;
  /** A test that goes before each input, and the number of lines that it adds to the output. */
  earlier?: { input: Input; lines: number };
  /** Nothing that follows the first test counts as a prompt. */
  keepsEveryAnswer?: boolean;
  omissions: Omission[];
  /** The program is the file's demo, made to read what it wrote out. */
  demo?: Demo;
}

export const STANDARD_INPUT: Channel = { kind: 'text', fileNames: 0, files: 0 };

type Lines = (string | number)[][];

const textOf = (lines: Lines, { separator }: Layout): string => textOfLines(lines, separator);

const nameOfFile = (at: number): string => `file${at + 1}.txt`;

/** Whether the layout would write the input so that its values could not be told apart. */
export function isGarbled({ separator = ' ', spelling, garbles }: Layout, input: Input): boolean {
  if (garbles?.(...input)) return true;
  const words = textsIn(input.filter(isNested));
  const breaks = spelling === 'codes' ? [] : ['\n', ...(separator !== ' ' || spelling ? [separator] : [])];
  return (
    words.some((word) => word === '' || word.includes(separator)) ||
    textsIn(input).some((text) => breaks.some((one) => text.includes(one)))
  );
}

/** The lines up to where printing stops being a prompt, and those after it. */
function linesOf({ layout, framing, earlier, keepsEveryAnswer }: ProgramFeed, input: Input): [Lines, Lines] {
  const tests = [...(earlier ? [earlier.input] : []), input].map((one) => layout.lines(...one));
  const count = framing === 'count' ? [[tests.length]] : [];
  const closing = tests[0][0]?.length <= input.length ? tests[0][0] : [0];
  const zeros = framing.endsWith('zero') ? [closing.map(() => Number(framing !== 'zero'))] : [];
  const after = keepsEveryAnswer ? tests.splice(1) : [];
  return [
    [...count, ...tests.flat()],
    [...after.flat(), ...zeros],
  ];
}

export function programArguments(feed: ProgramFeed, input: Input): Required<ProgramArguments> {
  const { channel, layout } = feed;
  const [head, tail] = linesOf(feed, input);
  const lines = [...head, ...tail];
  if (channel.kind !== 'text') {
    const words = channel.kind === 'values' ? lines.flat() : lines.map((line) => line.join(layout.separator ?? ' '));
    return ['', words.map(String), [], 0];
  }
  const share = Math.ceil(lines.length / channel.files);
  const files = repeat(channel.files, (at) =>
    textOf(lines.slice(at * share, (at + 1) * share), layout).slice(0, channel.omitsLastBreak ? -1 : undefined),
  );
  const stdin = textOf(files.length > 0 ? files.map((_, at) => [nameOfFile(at)]) : lines, layout);
  return [stdin, repeat(channel.fileNames, nameOfFile), files, textOf(tail, layout).length];
}

/** Takes off what the earlier test printed. A program that asks for more once it has answered has done its work. */
export function ofLastTest({ earlier }: ProgramFeed, outcome: Outcome): Outcome {
  const { end, output, hasReadPastEnd, cause } = outcome;
  const hasAnswered = end === 'threw' && hasReadPastEnd && output && !cause;
  const own = earlier?.lines && output ? { output: output.split('\n').slice(earlier.lines).join('\n') } : {};
  return { ...outcome, ...own, ...(hasAnswered && { end: 'returned', error: undefined, site: undefined }) };
}

/** The student can give the program an input by typing it, and by nothing else. */
export const isTyped = ({ channel, demo }: ProgramFeed): boolean =>
  !demo && channel.kind === 'text' && channel.fileNames + channel.files === 0;

/** Completes "It was run as a whole program that ...". */
export function describeFeed({ layout, framing, channel, earlier }: ProgramFeed): string {
  const each = `each as ${layout.description}`;
  const [several, one] = {
    none: [`tests until its input ends, ${each}`, layout.description],
    count: [`the number of tests, and the tests, ${each}`],
    zero: [`tests until a 0, ${each}`, `${layout.description}, and then a 0`],
  }[framing === 'false-zero' ? 'zero' : framing];
  const tests = earlier ? several : (one ?? several);
  const given = earlier ? '; each case came after one other test' : '';
  if (channel.kind !== 'text') return `takes as its arguments ${tests.replace(/ on (a|one) line| on the next/g, '')}`;
  const source = ['', 'from a file ', `from ${channel.files} files, in turn, `][Math.min(channel.files, 2)];
  return `reads ${source}${tests}${given}`;
}

/** What to type, or else the command and what its files hold. `run` is the command that starts the program. */
export function spellFeed(feed: ProgramFeed, run: string, input: Input): string {
  const [stdin, commandLine, files] = programArguments(feed, input);
  if (isTyped(feed)) return stdin.slice(0, -1);
  const texts = feed.channel.kind === 'text' && files.length === 0 ? [stdin] : files;
  const held = texts.map((text, at) => {
    const name =
      files.length === 0 ? 'standard input' : (commandLine[at] ?? `its input file${at > 0 ? ` ${at + 1}` : ''}`);
    return `with this in ${name}:\n${text.replace(/\n$/, '')}`;
  });
  return [[run, ...commandLine.map(shellWord)].join(' '), ...held].join('\n');
}
