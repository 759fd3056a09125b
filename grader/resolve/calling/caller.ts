import { codesOf, keysFor } from '../../languages/call-form.ts';
import type { Callable, Program } from '../../languages/language.ts';
import { describeOutput } from '../../model/exercise/format.ts';
import { sizeOf, textsIn } from '../../model/exercise/inputs.ts';
import { workOf } from '../../model/exercise/sizes.ts';
import type { Exercise, Input } from '../../model/exercise/types.ts';
import { answerSizeFor, extentOf } from '../../model/limits.ts';
import type { Outcome } from '../../sandbox/messages.ts';
import type { CallOptions, Calls } from '../../sandbox/protocol.ts';
import { inWords, safeLine, showValue } from '../../text/show-value.ts';
import { isInputAlone, plainArguments } from './argument-forms.ts';
import { canExpress, type Feed, isCoded, outcomeOf, receiverOf, wireArguments } from './feed.ts';
import { describeFeed, isTyped, spellFeed } from './programs/program-feed.ts';
import { setReadings } from './programs/set-format.ts';
import { AS_RETURNED, decodeOutcome, type Reading, readProbe } from './reading.ts';

/** A function, or a whole program, with the loaded code that holds it. */
export type Callee = Callable & { program: Program };

/** How a call ended, with its answer read from wherever the code states it. */
export interface Answered extends Outcome {
  /** The optimal value as the code states it beside the answer, such as a length beside a sequence. It must be right too. */
  claim?: number;
}

/** Inputs above this size, or its cube in work, get the whole time limit. */
const LARGE_SIZE = 64;
/** This is enough for a label and a number, or an arrow's name, for each element. */
const CHARACTERS_PER_ELEMENT = 12;
/** A number that is printed with an exponent has lost digits, so it claims no exact value. */
const ROUNDED_NUMBER = /\de\+\d/;

/** A whole table may be printed after the answer, so the end that is kept of a long output must hold one. */
const outputRoomFor = (extent: number): number => 2 * answerSizeFor(extent);

/** The fields of a request that bring back all that a call on a short input returns and prints. */
export const wholeResult = (extent: number): Pick<Calls, 'answerSize' | 'crop' | 'outputRoom'> => ({
  answerSize: 16 * answerSizeFor(extent),
  crop: 2 * extent + 2,
  outputRoom: outputRoomFor(extent),
});

/** Calls one function in one form, so that the rest of the grader sees only inputs and answers. */
export class Caller {
  readonly program: Program;
  readonly callee: Callable;
  readonly feed: Feed;
  readonly reading: Reading;
  readonly #claim: Reading | undefined;
  readonly #exercise: Exercise;

  constructor(
    callee: Callee,
    exercise: Exercise,
    feed: Feed = plainArguments(exercise),
    reading: Reading = AS_RETURNED,
    claim?: Reading,
  ) {
    this.program = callee.program;
    this.callee = callee;
    this.feed = feed;
    this.reading = reading;
    this.#claim = claim;
    this.#exercise = exercise;
  }

  /** Makes the same call of an edited copy of the code. */
  on(program: Program, reading = this.reading, claim = this.#claim): Caller {
    return new Caller({ ...this.callee, program }, this.#exercise, this.feed, reading, claim);
  }

  /** The code is run from the top, and no function is called. */
  get isProgram(): boolean {
    return 'layout' in this.feed;
  }

  /** The student can give the code an input by typing it. */
  get isTyped(): boolean {
    return 'layout' in this.feed && isTyped(this.feed);
  }

  /** Where the answer is: the returned value itself, something `derived` from that value, or the printed text. */
  get source(): 'returned' | 'derived' | 'printed' {
    const { source, decode, path } = this.reading;
    return source === 'returned' && (decode || path.length > 0) ? 'derived' : source;
  }

  /** The function is given the input alone, and what it returns is the answer. */
  get isPlain(): boolean {
    return !('layout' in this.feed) && isInputAlone(this.feed) && this.source === 'returned';
  }

  /** Tells the student how the code was adapted to, if it was. */
  get notes(): string[] {
    if (this.isPlain) return [];
    const { feed, reading } = this;
    const where = [
      ...(reading.source === 'printed' ? ['read from what it prints'] : []),
      ...(reading.decoder ? [reading.decoder.description] : []),
    ];
    const omitted = 'layout' in feed ? feed.omissions.map(({ description }) => description) : [];
    const excuse = `Inputs that ${omitted.join(' or ')} were left out at no cost, since they cannot be written in the way that it reads.`;
    return [
      safeLine(`It was ${this.how}.${where.length > 0 ? ` The answer is ${where.join(', ')}.` : ''}`),
      ...(setReadings(feed, this.#exercise) ? [`${describeOutput(this.#exercise)} Nothing else may be printed.`] : []),
      ...(omitted.length > 0 ? [excuse] : []),
    ];
  }

  /** Completes "It was ...". */
  get how(): string {
    const { feed } = this;
    if (!('layout' in feed))
      return `called as ${this.spell()}${isCoded(feed) ? ', with each letter as a number' : ''}${feed.isAfterMain ? ', each time after the set-up in your main' : ''}`;
    if (!feed.demo) return `run as a whole program that ${describeFeed(feed)}`;
    const lines = [...new Set(feed.demo.lines)].map(String);
    return `run from the top, with the input in place of what line${lines.length > 1 ? 's' : ''} ${inWords(lines, 'and')} write${lines.length > 1 ? '' : 's'} out`;
  }

  canExpress(input: Input): boolean {
    return canExpress(this.feed, input);
  }

  /** Gives one outcome for each input, up to the first call that does not return. */
  async call(inputs: Input[], budgets: number[], options: CallOptions = {}): Promise<Answered[]> {
    const { feed, reading } = this;
    const extent = extentOf(inputs);
    const isTable = reading.decoder?.from === 'table';
    const isPrinted = reading.source === 'printed';
    const isLarge = inputs.some(
      (input) => sizeOf(this.#exercise, input) > LARGE_SIZE || workOf(this.#exercise, input) > LARGE_SIZE ** 3,
    );
    // A claim needs the whole result, which may hold large tables. Text that is kept would count as the code's memory.
    const claim = isLarge || options.measure ? undefined : this.#claim;
    const isWhole = claim !== undefined || !this.program.language.supports.includes('parts');
    const part = {
      answerSize: answerSizeFor(extent) * (isTable ? CHARACTERS_PER_ELEMENT : 1),
      paths: reading.path.length > 0 ? inputs.map((input) => keysFor(reading.path, input)) : undefined,
      crop: isPrinted ? 0 : isTable ? extent + 2 : undefined,
      outputRoom: isPrinted && !options.measure ? outputRoomFor(extent) : undefined,
    };
    const request = {
      ...options,
      // A program may end in an error after it has answered, so only here is it known which calls have failed.
      ...(this.isProgram && { keepGoing: true }),
      ...receiverOf(feed),
      ...(isWhole ? wholeResult(extent) : part),
      entry: this.callee.name,
      isLarge,
    };
    const wired = inputs.map((input) => wireArguments(feed, input));
    const called = await this.program.call({ ...request, inputs: wired, budgets });
    const all: Answered[] = called.map((outcome) => outcomeOf(feed, outcome));
    const failure = options.keepGoing ? -1 : all.findIndex(({ end }) => end !== 'returned');
    const outcomes = failure < 0 ? all : all.slice(0, failure + 1);
    for (const [i, outcome] of outcomes.entries()) {
      const { end, answer, output = '' } = outcome;
      const probe = { input: inputs[i], outcome };
      // Where the input has digits, a printed number may be a part of it.
      const isUnclear =
        claim?.source === 'printed' && (ROUNDED_NUMBER.test(output) || /\d/.test(textsIn(inputs[i]).join('')));
      const stated = claim && end === 'returned' && !isUnclear && readProbe(claim, probe);
      if (typeof stated === 'number') outcome.claim = stated;
      if (end === 'returned')
        outcome.answer = isWhole ? readProbe(reading, probe) : decodeOutcome(reading, answer, output, inputs[i]);
      if (!options.capture) outcome.output = undefined;
    }
    return outcomes;
  }

  /** Code that makes the call. For a whole program: what to give it, or without an input the command to run. */
  spell(input?: Input): string {
    const { feed, callee, program } = this;
    const { spelling } = program.language;
    if ('layout' in feed) {
      if (!input) return spelling.run(program.file);
      const onLine = (line: number, at: number): string => `on line ${line}: ${showValue(input[at], Infinity)}`;
      return feed.demo?.lines.map(onLine).join('\n') ?? spellFeed(feed, spelling.run(program.file), input);
    }
    const { functionName, parameters } = this.#exercise;
    const terms = input
      ? { input: isCoded(feed) ? input.map(codesOf) : input }
      : { names: parameters.map(({ name }) => name), types: parameters.map(({ type }) => type) };
    const name = callee.name === 'default' ? functionName : safeLine(callee.name);
    return spelling.call({ ...callee, name }, { ...feed, path: this.reading.path }, terms);
  }
}
