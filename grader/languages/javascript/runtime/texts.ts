// The texts that a whole program is given, and how far it has read them. sandbox/protocol.ts states the rules.
// It is the grader that scans them, so that costs no steps.

import { policy } from '../sent-policy.ts';
import { exit } from './counter.ts';
import { ask } from './host.ts';
import { bareList, codeAt, create, indexOfText, max, min, sliceText } from './intrinsics.ts';
import { readPrintCount } from './output.ts';
import { refuseInput } from './unavailable.ts';

interface Text {
  content: string;
  /** It is -1 until the program begins to read it. */
  furthest: number;
}

const SPACE = 32;

/** The first is standard input. There is none while a function is graded. */
let texts = bareList<Text>();
let byPath: Record<string, Text> = create(null);
let contents: string[] = [];
let tailLength = 0;
let readsAtEnd = 0;
let stdin: Cursor | undefined;

/** Stops counting at `limit`. */
function countVisible(content: string, start: number, end: number, limit = end): number {
  let count = 0;
  for (let i = start; i < end && count < limit; i++) if (codeAt(content, i) > SPACE) count++;
  return count;
}

/** One opening of a text. It holds no copy, so the text never counts as the program's memory. */
export class Cursor {
  readonly #text: Text;
  #position = 0;
  #hasReadAll = false;
  #printsAtEnd = -1;

  constructor(text: Text) {
    this.#text = text;
  }

  #takeUpTo(end: number): string {
    const text = this.#text;
    const start = this.#position;
    this.#position = end;
    text.furthest = max(text.furthest, end);
    if (countVisible(text.content, start, min(end, text.content.length - tailLength), 1) > 0)
      ask((host) => host.dropPrompt());
    return sliceText(text.content, start, end);
  }

  #noteReadAtEnd(): void {
    if (this.#printsAtEnd < 0) this.#printsAtEnd = readPrintCount();
    if (++readsAtEnd >= policy.maxReadsAtEnd || readPrintCount() > this.#printsAtEnd) exit();
  }

  /** What has arrived, as a stream gives it. Finding nothing there asks for no more. */
  available(): string {
    return this.#takeUpTo(this.#text.content.length);
  }

  /** What is left may well be nothing, so only a second request for all of it asks for more. */
  all(): string {
    if (this.#hasReadAll) this.#noteReadAtEnd();
    this.#hasReadAll = true;
    return this.available();
  }

  /** Null at the end. */
  line(): string | null {
    const { content } = this.#text;
    const lineEnd = indexOfText(content, '\n', this.#position);
    if (lineEnd >= 0) return sliceText(this.#takeUpTo(lineEnd + 1), 0, -1);
    const last = this.available();
    if (!last) this.#noteReadAtEnd();
    return last || null;
  }
}

function addText(content: string): Text {
  texts[texts.length] = { content, furthest: -1 };
  return texts[texts.length - 1];
}

export function giveTexts(typed: string, files: string[], tail: number): void {
  texts = bareList();
  byPath = create(null);
  contents = files.length > 0 ? files : [typed];
  tailLength = tail;
  readsAtEnd = 0;
  stdin = new Cursor(addText(typed));
}

export const hasStdin = (): boolean => stdin !== undefined;
export const stdinCursor = (): Cursor => stdin ?? refuseInput();

export function openText(path: string): Cursor {
  byPath[path] ??= addText(contents[min(texts.length, contents.length) - 1]);
  return new Cursor(byPath[path]);
}

/** Fields of the outcome, as JSON. */
export function describeReading(): string {
  let hasRead = false;
  let unread = 0;
  for (let i = 0; i < texts.length; i++) {
    const { content, furthest } = texts[i];
    if (furthest < 0) continue;
    hasRead = true;
    unread += countVisible(content, furthest, content.length);
  }
  return `"hasRead":${hasRead},"filesRead":${texts.length - 1},"unread":${unread},"hasReadPastEnd":${readsAtEnd > 0}`;
}
