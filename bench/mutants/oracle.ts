// Decides whether a program is really wrong, without the grader.
import { type ChildProcess, fork } from 'node:child_process';

export interface Comparison {
  id: string;
  path: string;
  code: string;
  entry: string;
  /** Where to stop, short of all the inputs. */
  most?: { inputs?: number; milliseconds?: number };
}

export interface Ruling {
  /** Inputs that it got right. */
  compared: number;
  fault?: string;
}

export class Oracle {
  #child?: ChildProcess;

  /** One at a time. */
  compare(comparison: Comparison): Promise<Ruling> {
    this.#child ??= fork(new URL('./oracle-process.ts', import.meta.url), {
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    const child = this.#child;
    return new Promise((resolve) => {
      child.removeAllListeners('exit').removeAllListeners('message');
      child.once('message', (ruling) => resolve(ruling as Ruling));
      child.once('exit', () => {
        this.#child = undefined;
        resolve({ compared: 0, fault: 'ends its process' });
      });
      child.send(comparison);
    });
  }

  close(): void {
    this.#child?.kill();
  }
}
