import type { IsolationLayer } from '../model/isolation.ts';

/** How to start the process that runs one language's code. It speaks protocol.ts on its standard streams. */
export interface Engine {
  /** Engines are told apart by it, since the command and the library are bundled apart. */
  name: string;
  /** With its version. */
  title: string;
  /** About how many times as long as in the fastest engine a step takes. The backstops stretch by it, and optional work shrinks. */
  stepCost: number;
  /** A group whose calls would spend more steps than this on set-up, as on a table of a fixed size, is sampled. */
  maxSetUpSteps: number;
  /** Memory is read on more sizes than it must be only while a call takes no more steps than this. */
  maxMeasuredSteps: number;
  environment?: Record<string, string>;
  /** `memoryLimit` is in megabytes. */
  command(memoryLimit: number): string[];
  /** What the process must be able to read, besides the system's shared libraries. A path may be absent. */
  readablePaths(): string[];
  /** What the process does by itself to confine the code. */
  layers: IsolationLayer[];
  /** Matches what the process writes as it dies for want of memory. */
  outOfMemory: RegExp;
}
