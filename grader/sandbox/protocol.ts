// The parent writes one request a line, and the child answers with lines of JSON. No expected answer ever crosses.

/** Characters kept of what one call prints. */
export const MOST_OUTPUT = 2000;

/** Something that the submission asked for and does not get. The first three mean that it cannot be graded. */
export interface Refusal {
  cause: 'package' | 'import' | 'stdin' | 'access';
  message: string;
}

interface Common {
  /** CPU seconds for one call or load. */
  seconds: number;
  /** Report each call and statement as it comes, so that the parent knows which one hung or crashed. */
  careful?: boolean;
}

export interface LoadRequest<Code = unknown> extends Common {
  kind: 'load';
  /** In a form that only its language knows. */
  program: Code;
  /** Steps for each top-level statement. */
  budget: number;
  /** Turn the optimising compilers off for good, so that heap readings hold nothing but the program's data. */
  forMeasuring?: boolean;
}

export interface CallOptions {
  /** Keep what is printed. */
  capture?: boolean;
  /** Note the line once in this many steps. */
  sampleEvery?: number;
  tables?: boolean;
  /** Go on after a throw. Otherwise the first call that does not return is the last. */
  keepGoing?: boolean;
  /** For each input, the step counts at which to read the live bytes. The first call only warms up. */
  checkpoints?: number[][];
}

export interface CallRequest extends Common, CallOptions {
  kind: 'call';
  entry: string;
  /** JSON, which the child parses inside the context. */
  inputs: string;
  budgets: number[];
  /** Elements and characters that one answer may have. */
  answerSize: number;
}

export type Request<Code = unknown> = LoadRequest<Code> | CallRequest;
