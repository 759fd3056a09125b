import { messageOf } from '../../../errors.ts';
import { MAX_NESTING } from './syntax.ts';

/** A file that does not parse. */
export class SourceError extends Error {
  readonly line: number | undefined;

  constructor(message: string, line?: number) {
    super(message);
    this.line = line;
  }

  static tooDeep(line?: number): SourceError {
    return new SourceError(`the code is nested more than ${MAX_NESTING} levels deep, which is the limit`, line);
  }

  static from(error: unknown): SourceError {
    const line = (error as { loc?: { line?: number } }).loc?.line;
    if (error instanceof RangeError || /stack space/.test(messageOf(error))) return SourceError.tooDeep(line);
    return new SourceError(`syntax error: ${messageOf(error).replace(/ \(\d+:\d+\)$/, '')}`, line);
  }
}
