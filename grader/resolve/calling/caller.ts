import { argumentFor, keysFor } from '../../languages/call-form.ts';
import type { Callable, Program } from '../../languages/language.ts';
import { hasEmptyArgument, isNested, sizeOf, textsIn } from '../../model/exercise/inputs.ts';
import { writeInput } from '../../model/exercise/layouts.ts';
import { workOf } from '../../model/exercise/sizes.ts';
import type { Exercise, Input, Layout } from '../../model/exercise/types.ts';
import { answerSizeFor, extentOf } from '../../model/limits.ts';
import type { Outcome } from '../../sandbox/messages.ts';
import type { CallOptions, Calls, WireArgument } from '../../sandbox/protocol.ts';
import { MAX_OUTPUT } from '../../sandbox/protocol.ts';
import { safeLine } from '../../text/show-value.ts';
import type { Arguments } from './argument-forms.ts';
import { isInputAlone, plainArguments } from './argument-forms.ts';
import type { Reading } from './reading.ts';
import { AS_RETURNED } from './reading.ts';

/** How a whole program is given its input, and what it cannot be given that way. */
export interface Typing {
  layout: Layout;
  omitsEmpty: boolean;
  omitsSpaces: boolean;
}

export type Passing = Arguments | Typing;

/** Inputs above this size, or its cube in work, get the whole time limit. */
const LARGE_SIZE = 64;
/** Enough for a label and a number, or an arrow's name, for each element. */
const CHARACTERS_PER_ELEMENT = 12;

export function outputRoomFor({ returns }: Exercise, extent: number): number {
  return returns === 'number[][]' ? 2 * answerSizeFor(extent) : 2 * MAX_OUTPUT + CHARACTERS_PER_ELEMENT * extent;
}

export const hasText = (input: Input, text: string): boolean =>
  textsIn(input).some((argument) => argument.includes(text));

export function receiverOf(passing: Passing): Pick<Calls, 'constructorArity' | 'givesInstance' | 'isAfterMain'> {
  return 'layout' in passing
    ? {}
    : {
        constructorArity: passing.constructorArity,
        givesInstance: passing.givesInstance,
        isAfterMain: passing.isAfterMain,
      };
}

export function wireArguments(passing: Passing, input: Input): WireArgument[] {
  return 'layout' in passing
    ? [writeInput(passing.layout, input)]
    : passing.args.map((slot) => argumentFor(slot, input));
}

/** How a call ended, with its answer read from wherever the code states it. */
export interface Answered extends Outcome {
  /** The optimal value as the code states it beside the answer, such as a length beside a sequence. It must be right too. */
  claim?: number;
}

/** Calls one function in one form, so that the rest of the grader sees only inputs and answers. */
export class Caller {
  readonly program: Program;
  readonly callee: Callable;
  readonly passing: Passing;
  readonly reading: Reading;
  readonly #exercise: Exercise;

  constructor(
    callee: Callable & { program: Program },
    exercise: Exercise,
    passing: Passing = plainArguments(exercise),
    reading: Reading = AS_RETURNED,
  ) {
    this.program = callee.program;
    this.callee = callee;
    this.passing = passing;
    this.reading = reading;
    this.#exercise = exercise;
  }

  get typing(): Typing | undefined {
    return 'layout' in this.passing ? this.passing : undefined;
  }

  /** The code is run from the top on standard input, and no function is called. */
  get isProgram(): boolean {
    return this.typing !== undefined;
  }

  /** Where the answer is: the returned value itself, something `derived` from that value, or the printed text. */
  get source(): 'returned' | 'derived' | 'printed' {
    const { source, decode, path } = this.reading;
    return source === 'returned' && (decode || path.length > 0) ? 'derived' : source;
  }

  /** Tells the student how the code was adapted to, if it was. */
  get notes(): string[] {
    if (this.isPlain) return [];
    const { typing, reading } = this;
    const how = typing
      ? `It was run as a whole program that reads ${typing.layout.description}.`
      : `It was called as ${this.spell()}${receiverOf(this.passing).isAfterMain ? ', each time after the set-up in your main' : ''}.`;
    const where = [
      ...(reading.source === 'printed' ? ['read from what it prints'] : []),
      ...(reading.decoder ? [reading.decoder.description] : []),
    ];
    const omitted = [...(typing?.omitsEmpty ? ['are empty'] : []), ...(typing?.omitsSpaces ? ['hold a space'] : [])];
    return [
      safeLine(where.length > 0 ? `${how} The answer is ${where.join(', ')}.` : how),
      ...(omitted.length > 0
        ? [
            `Inputs that ${omitted.join(' or ')} were left out at no cost, since a program that reads words cannot be given them.`,
          ]
        : []),
    ];
  }

  get hasPlainArguments(): boolean {
    return !('layout' in this.passing) && isInputAlone(this.passing);
  }

  /** It is given the input alone, and what it returns is the answer. */
  get isPlain(): boolean {
    return this.hasPlainArguments && this.reading.path.length === 0 && !this.reading.decode;
  }

  canExpress(input: Input): boolean {
    if (!this.typing) return true;
    const { layout, omitsEmpty, omitsSpaces } = this.typing;
    const breaks = ['\n', ...(omitsSpaces ? [' '] : []), ...(layout.separator ? [layout.separator] : [])];
    const words = textsIn(input.filter(isNested));
    if (words.some((word) => word === '' || word.includes(layout.separator ?? ' '))) return false;
    return !(omitsEmpty && hasEmptyArgument(input)) && !breaks.some((text) => hasText(input, text));
  }

  /** One outcome for each input, up to the first call that does not return. */
  async call(inputs: Input[], budgets: number[], options: CallOptions = {}): Promise<Answered[]> {
    const { passing, reading } = this;
    const extent = extentOf(inputs);
    const isTable = reading.decoder?.from === 'table';
    const isPrinted = reading.source === 'printed';
    const calls: Calls = {
      ...options,
      entry: this.callee.name,
      inputs: inputs.map((input) => wireArguments(passing, input)),
      budgets,
      isLarge: inputs.some(
        (input) => sizeOf(this.#exercise, input) > LARGE_SIZE || workOf(this.#exercise, input) > LARGE_SIZE ** 3,
      ),
      answerSize: answerSizeFor(extent) * (isTable ? CHARACTERS_PER_ELEMENT : 1),
      ...receiverOf(passing),
      paths: reading.path.length > 0 ? inputs.map((input) => keysFor(reading.path, input)) : undefined,
      crop: isPrinted ? 0 : isTable ? extent + 2 : undefined,
      // Text that is kept would count as the code's memory.
      outputRoom: isPrinted && !options.measure ? outputRoomFor(this.#exercise, extent) : undefined,
    };
    const outcomes = await this.program.call(calls);
    for (const [i, outcome] of outcomes.entries()) {
      if (reading.decode && outcome.end === 'returned')
        outcome.answer = reading.decode(isPrinted ? (outcome.output ?? '') : outcome.answer, inputs[i]);
      if (isPrinted && !options.capture) outcome.output = undefined;
    }
    return outcomes;
  }

  /** Code that makes the call. For a whole program: the lines to type, or without an input the command to run. */
  spell(input?: Input): string {
    const { passing, callee, program } = this;
    if ('layout' in passing)
      return input ? writeInput(passing.layout, input).slice(0, -1) : program.language.spelling.run(program.file);
    const { functionName, parameters } = this.#exercise;
    const terms = input
      ? { input }
      : { names: parameters.map(({ name }) => name), types: parameters.map(({ type }) => type) };
    const name = callee.name === 'default' ? functionName : safeLine(callee.name);
    return program.language.spelling.call({ ...callee, name }, { ...passing, path: this.reading.path }, terms);
  }
}
