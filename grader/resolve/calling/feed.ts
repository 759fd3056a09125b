// How one input gets into the code: as a function's arguments, or as the text that a program reads.

import { argumentFor } from '../../languages/call-form.ts';
import type { Demo } from '../../languages/drivers/types.ts';
import { hasEmptyArgument, isNested, textsIn } from '../../model/exercise/inputs.ts';
import { writeInput } from '../../model/exercise/layouts.ts';
import type { Input, Layout } from '../../model/exercise/types.ts';
import type { Calls, WireArgument } from '../../sandbox/protocol.ts';
import type { ArgumentForm } from './argument-forms.ts';

/** How a whole program is given its input, and what it cannot be given that way. */
export interface StdinFormat {
  layout: Layout;
  omitsEmpty: boolean;
  omitsSpaces: boolean;
  /** The program is the file's demo, made to read what it wrote out. */
  demo?: Demo;
}

export type Feed = ArgumentForm | StdinFormat;

export const hasText = (input: Input, text: string): boolean =>
  textsIn(input).some((argument) => argument.includes(text));

export function canExpress(feed: Feed, input: Input): boolean {
  if (!('layout' in feed) || feed.demo) return true;
  const { layout, omitsEmpty, omitsSpaces } = feed;
  const breaks = ['\n', ...(omitsSpaces ? [' '] : []), ...(layout.separator ? [layout.separator] : [])];
  const words = textsIn(input.filter(isNested));
  if (words.some((word) => word === '' || word.includes(layout.separator ?? ' '))) return false;
  return !(omitsEmpty && hasEmptyArgument(input)) && !breaks.some((text) => hasText(input, text));
}

/** The fields of a request that say what the function is called on. */
export function receiverOf(feed: Feed): Pick<Calls, 'constructorArity' | 'givesInstance' | 'isAfterMain' | 'before'> {
  if ('layout' in feed) return {};
  const { constructorArity, givesInstance, isAfterMain, before } = feed;
  return { constructorArity, givesInstance, isAfterMain, before };
}

export const wireArguments = (feed: Feed, input: Input): WireArgument[] =>
  'layout' in feed ? [writeInput(feed.layout, input)] : feed.args.map((slot) => argumentFor(slot, input));
