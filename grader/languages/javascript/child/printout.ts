import { formatWithOptions, type InspectOptions } from 'node:util';
import type { Site } from '../../../sandbox/site.ts';
import { decodeValue } from '../../../sandbox/values.ts';
import { policy } from '../sent-policy.ts';
import { callerSite } from './supervisor.ts';

const BRIEFLY: InspectOptions = { breakLength: 100, depth: 3 };
const WHOLE: InspectOptions = {
  breakLength: Number.POSITIVE_INFINITY,
  compact: true,
  depth: 3,
  maxArrayLength: null,
  maxStringLength: null,
};

export function formatPrinted(wire: string, isWhole: boolean): string {
  return formatWithOptions(isWhole ? WHOLE : BRIEFLY, ...(decodeValue(JSON.parse(wire)) as unknown[]));
}

/** What one call prints: its start, and with a `room` its end too. */
export class Printout {
  /** Of the last print. Not kept with a `room`, as that would slow thousands of calls. */
  site: Site = 0;

  readonly #room: number | undefined;
  #start = '';
  #end = '';
  #isCut = false;

  constructor(room?: number) {
    this.#room = room;
  }

  /** Gives whether more is wanted. */
  add(text: string): boolean {
    const left = (this.#room ?? policy.maxOutput) - this.#start.length;
    this.#start += text.slice(0, left);
    if (this.#room === undefined) {
      this.site = callerSite();
      this.#isCut = text.length > left;
      return !this.#isCut;
    }
    this.#end += text.slice(left);
    if (this.#end.length > 2 * this.#room) {
      this.#end = this.#end.slice(-this.#room);
      this.#isCut = true;
    }
    return true;
  }

  /** What was printed before a value is read is a prompt. */
  dropPrompt(): void {
    this.#start = this.#end = '';
    this.#isCut = false;
  }

  get text(): string {
    return this.#isCut ? `${this.#start}… (cut short)${this.#end && `\n…${this.#end}`}` : this.#start + this.#end;
  }
}
