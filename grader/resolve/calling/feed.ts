// How one input gets into the code: as a function's arguments, or as what a program reads.

import { argumentFor } from '../../languages/call-form.ts';
import type { Input } from '../../model/exercise/types.ts';
import type { Outcome } from '../../sandbox/messages.ts';
import type { Calls, WireArgument } from '../../sandbox/protocol.ts';
import type { ArgumentForm } from './argument-forms.ts';
import { isGarbled, ofLastTest, type ProgramFeed, programArguments } from './programs/program-feed.ts';

export type Feed = ArgumentForm | ProgramFeed;

export function canExpress(feed: Feed, input: Input): boolean {
  if (!('layout' in feed) || feed.demo) return true;
  return !isGarbled(feed.layout, input) && !feed.omissions.some(({ covers }) => covers(input));
}

/** Whether each character is given as its code. */
export const isCoded = (feed: Feed): boolean =>
  'layout' in feed
    ? feed.layout.spelling === 'codes'
    : feed.args.some((slot) => slot.kind === 'input' && slot.as === 'codes');

/** The fields of a request that say what the function is called on. */
export function receiverOf(feed: Feed): Pick<Calls, 'constructorArity' | 'givesInstance' | 'isAfterMain' | 'before'> {
  if ('layout' in feed) return {};
  const { constructorArity, givesInstance, isAfterMain, before } = feed;
  return { constructorArity, givesInstance, isAfterMain, before };
}

export const wireArguments = (feed: Feed, input: Input): WireArgument[] =>
  'layout' in feed ? programArguments(feed, input) : feed.args.map((slot) => argumentFor(slot, input));

/** What the call did with the input itself. */
export const outcomeOf = (feed: Feed, outcome: Outcome): Outcome =>
  'layout' in feed ? ofLastTest(feed, outcome) : outcome;
