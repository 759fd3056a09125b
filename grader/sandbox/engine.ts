import type { IsolationLayer } from '../model/isolation.ts';

/** How to start the process that runs one language's code. It speaks protocol.ts on its standard streams. */
export interface Engine {
  /** Engines are told apart by it, since the command and the library are bundled apart. */
  name: string;
  /** `memoryLimit` is in megabytes. */
  command(memoryLimit: number): string[];
  /** What the process must be able to read, besides the system's shared libraries. A path may be absent. */
  readablePaths(): string[];
  /** What the process does by itself to confine the code. */
  layers: IsolationLayer[];
  /** Matches what the process writes as it dies for want of memory. */
  outOfMemory: RegExp;
}
