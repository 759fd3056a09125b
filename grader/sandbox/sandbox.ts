import type { ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';
import { messageOf } from '../errors.ts';
import type { IsolationLayer } from '../model/isolation.ts';
import type { Launched } from './launch.ts';
import { type Message, MessageReader } from './messages.ts';
import { cpuSecondsOf } from './os-layer.ts';
import type { Request } from './protocol.ts';

/** How a request ended. After anything but `done` the process is gone. */
export type Ending = 'done' | 'stalled' | 'starved' | 'out-of-memory' | 'crashed';

/** All that a child has sent for one request, and how the request ended. */
export interface ChildResponse {
  ending: Ending;
  messages: Message[];
  /** For `crashed`: what is known of why. */
  detail?: string;
}

const TICK_SECONDS = 0.1;
/** A child that gets no processor is waited for this long. */
const MAX_WAIT_SECONDS = 60;

/** One child process, and the backstops that watch it from outside. */
export class Sandbox {
  readonly layers: IsolationLayer[];
  /** Settles when the child is ready for its first request. */
  readonly started: Promise<ChildResponse>;

  readonly #child: ChildProcess;
  readonly #closed: Promise<void>;
  #pid: number | undefined;
  #isRunning = true;
  #errorText = '';
  #onMessage: (message: Message) => void = () => {};
  #onEnd: (ending: Ending) => void = () => {};

  constructor({ engine, child, layers }: Launched) {
    this.#child = child;
    this.layers = layers;
    const side = child.stdio[3] as Socket;
    const isWrapped = layers.includes('bubblewrap');
    this.#pid = isWrapped ? undefined : child.pid;
    let info = '';
    side.on('data', (chunk) => {
      info = (info + chunk).slice(0, 1000);
      this.#pid ??= Number(/"child-pid": *(\d+)\D/.exec(info)?.[1]) || undefined;
    });
    for (const stream of [child, child.stdin, side]) stream?.on('error', (error: Error) => this.#note(error.message));
    child.stderr?.on('data', (chunk) => this.#note(String(chunk)));
    const reader = new MessageReader();
    child.stdout?.on('data', (chunk: Buffer) => {
      try {
        for (const message of reader.read(chunk)) this.#onMessage(message);
      } catch (error) {
        this.#note(`unreadable reply: ${messageOf(error)}`);
        this.#onEnd('crashed');
      }
    });
    child.on('exit', (code, signal) => {
      this.#isRunning = false;
      this.#note(` (${signal ?? `exit code ${code}`})`);
      // A line tells the lifeline that there is nothing left to kill.
      side.end(isWrapped ? '' : '\n');
    });
    this.#closed = new Promise((resolve) => child.on('close', resolve)).then(() => {
      this.#isRunning = false;
      this.#onEnd(engine.outOfMemory.test(this.#errorText) ? 'out-of-memory' : 'crashed');
    });
    this.started = this.#await(MAX_WAIT_SECONDS);
  }

  get isRunning(): boolean {
    return this.#isRunning;
  }

  /** `stallSeconds` is how much processor time the child may use without a sign of progress. */
  request(request: Request, stallSeconds: number): Promise<ChildResponse> {
    if (!this.#isRunning) return Promise.resolve({ ending: 'crashed', messages: [], detail: this.#errorText.trim() });
    this.#child.stdin?.write(`${JSON.stringify(request)}\n`);
    return this.#await(stallSeconds);
  }

  close(): Promise<void> {
    if (this.#isRunning) {
      this.#isRunning = false;
      try {
        // Killing the inner process lets bubblewrap reap it and then end.
        if (this.#pid) process.kill(this.#pid, 'SIGKILL');
        else this.#child.stdin?.end();
      } catch {
        // It has just ended by itself.
      }
    }
    return this.#closed;
  }

  #note(text: string): void {
    if (this.#errorText.length < 20_000) this.#errorText += text;
  }

  #await(stallSeconds: number): Promise<ChildResponse> {
    return new Promise((resolve) => {
      const messages: Message[] = [];
      // Ticks are counted instead of reading a clock, so that a suspended machine trips nothing.
      let silentSeconds = 0;
      let cpuAtSilence: number | undefined;
      const timer = setInterval(() => {
        silentSeconds += TICK_SECONDS;
        const cpu = this.#pid && cpuSecondsOf(this.#pid);
        cpuAtSilence ??= cpu;
        const used = cpu === undefined || cpuAtSilence === undefined ? silentSeconds / 2 : cpu - cpuAtSilence;
        if (used > stallSeconds) this.#onEnd('stalled');
        else if (silentSeconds > MAX_WAIT_SECONDS + 2 * stallSeconds) this.#onEnd('starved');
      }, TICK_SECONDS * 1000);
      this.#onEnd = (ending) => {
        clearInterval(timer);
        this.#onMessage = this.#onEnd = () => {};
        const detail = ending === 'done' ? undefined : this.#errorText.trim().slice(0, 300);
        if (ending === 'done') resolve({ ending, messages });
        else this.close().then(() => resolve({ ending, messages, detail }));
      };
      this.#onMessage = (message) => {
        silentSeconds = 0;
        cpuAtSilence = undefined;
        if (message.outcomes.length > 0 || message.statement || message.loaded) messages.push(message);
        if (message.done) this.#onEnd('done');
      };
    });
  }
}
