import { bytesAfterScavenge, liveBytes, usedBytes } from './heap.ts';

/** Looks at the heap during a call, at steps of its own choosing. */
export interface HeapWatcher {
  /** The step at which it next wants to be polled. */
  nextStep: number;
  /** `isInBuiltIn`: what the step allocates may not be there yet. */
  poll(steps: number, isInBuiltIn: boolean): void;
}

/** Reads the live bytes at a step, and again at the last, since garbage can make an earlier moment seem the fullest. */
export class Checkpoint implements HeapWatcher {
  nextStep: number;
  bytes = 0;

  readonly #lastStep: number;

  constructor(step: number, lastStep: number) {
    this.nextStep = step;
    this.#lastStep = lastStep;
  }

  poll(steps: number): void {
    this.bytes = Math.max(this.bytes, liveBytes());
    this.nextStep = steps < this.#lastStep ? this.#lastStep : Number.POSITIVE_INFINITY;
  }
}

const MAX_SAMPLES = 64;
const MAX_POLLS = 1200;
/** By this factor, each sample raises what the next one takes. */
const BACK_OFF = 1.4;
const NEARLY_ALL = 0.7;

/**
 * Finds where in a call the heap is fullest. It scavenges whenever a good deal has been allocated, however early or
 * briefly, and waits for more each time.
 */
export class PeakSearch implements HeapWatcher {
  nextStep = 1;
  /** Above the start. */
  maxBytes = 0;

  readonly #steps = new Float64Array(MAX_SAMPLES);
  readonly #bytes = new Float64Array(MAX_SAMPLES);
  readonly #size: number;
  readonly #lastStep: number;
  #count = 0;
  #start = 0;
  #lastSeen = 0;
  /** What one poll leaves on the heap. */
  #ownGarbage = 0;
  /** Since the last scavenge. */
  #allocated = 0;
  #sampleThreshold = 0;
  /** So much between two polls is worth a sample too, however much garbage has come before. */
  #recordJump = 0;

  constructor({ size, steps }: { size: number; steps: number }) {
    this.#lastStep = steps;
    this.#size = size;
  }

  begin(): void {
    // What survives twice is old, and so out of the way.
    bytesAfterScavenge();
    this.#start = bytesAfterScavenge();
    this.#sampleThreshold = this.#recordJump = 2 * this.#size;
    const before = usedBytes();
    this.#lastSeen = usedBytes();
    this.#ownGarbage = this.#lastSeen - before;
  }

  poll(steps: number, isInBuiltIn: boolean): void {
    // No structure of the input's size can be built between two polls.
    const stride = isInBuiltIn ? 1 : Math.ceil(Math.max(this.#size / 2, this.#lastStep / MAX_POLLS));
    const isLast = steps >= this.#lastStep;
    this.nextStep = isLast ? Number.POSITIVE_INFINITY : Math.min(steps + stride, this.#lastStep);
    const used = usedBytes();
    const jump = used - this.#lastSeen - this.#ownGarbage;
    const isRecord = jump >= this.#recordJump;
    this.#allocated += Math.abs(jump);
    this.#lastSeen = used;
    if (!isLast && ((this.#allocated < this.#sampleThreshold && !isRecord) || this.#count === MAX_SAMPLES - 1)) return;
    if (isRecord) this.#recordJump = BACK_OFF * jump;
    this.#lastSeen = bytesAfterScavenge();
    this.#allocated = 0;
    const bytes = this.#lastSeen - this.#start;
    this.#steps[this.#count] = steps;
    this.#bytes[this.#count++] = bytes;
    this.maxBytes = Math.max(this.maxBytes, bytes);
    this.#sampleThreshold = Math.max(BACK_OFF * this.#sampleThreshold, this.maxBytes / 4);
  }

  /** Where it was fullest, and where it first came near that, since old garbage makes it only seem to keep filling. */
  peakSteps(): number[] {
    const firstWith = (share: number): number =>
      this.#steps[this.#bytes.findIndex((bytes) => bytes >= share * this.maxBytes)];
    return [...new Set([firstWith(1), firstWith(NEARLY_ALL)])];
  }
}
