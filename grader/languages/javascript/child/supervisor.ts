import type { Site } from '../../../sandbox/site.ts';
import { siteInStack } from '../meter/program.ts';
import { policy } from '../sent-policy.ts';
import type { Outbox } from './channel.ts';
import { liveBytes, usedBytes } from './heap.ts';
import type { HeapWatcher } from './peak.ts';

const SLICE = 2 ** 16;

/** Why a call was ended. */
export type Stop = 'steps' | 'memory' | 'cpu' | 'exit' | 'stdin' | 'pending' | 'oversize' | 'deep';

export interface Watch {
  budget: number;
  seconds: number;
  /** It is a call on a short input. */
  isSmall?: boolean;
  sampleEvery?: number;
  maxDepth?: number;
  heap?: HeapWatcher;
  /** Called before each poll of the heap. */
  beforePolling?: () => void;
}

export function callerSite(): Site {
  return siteInStack(new Error().stack ?? '');
}

function isDeeperThan(frames: number): boolean {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = frames;
  const stack = new Error().stack ?? '';
  Error.stackTraceLimit = stackTraceLimit;
  return stack.split('\n').length > frames;
}

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** Watches one call or statement between its slices of steps: holds it to its limits and takes its measurements. */
export class Supervisor {
  stop: Stop | undefined;
  stopSite: Site = 0;
  profile = new Map<Site, number>();
  /** The steps that one built-in asked for, if they are what used up the budget. */
  bulk = 0;

  readonly #memoryBytes: number;
  readonly #outbox: Outbox;
  #watch: Watch = { budget: 0, seconds: 0 };
  #sampledSteps = 0;
  #lastSteps = 0;
  #spokeAt = 0;
  #cpuAtStart = -1;

  constructor(memoryBytes: number, outbox: Outbox) {
    this.#memoryBytes = memoryBytes;
    this.#outbox = outbox;
  }

  /** Gives the first slice. */
  begin(watch: Watch): number {
    this.#watch = watch;
    this.stop = undefined;
    this.stopSite = this.bulk = this.#sampledSteps = this.#lastSteps = this.#spokeAt = 0;
    this.#cpuAtStart = -1;
    if (watch.sampleEvery) this.profile = new Map();
    return this.#slice(0);
  }

  refuel(steps: number, site: Site): number {
    if (this.stop) return -1;
    const { budget, isSmall, sampleEvery, maxDepth, heap } = this.#watch;
    const isBulk = steps > budget && steps - this.#lastSteps > Math.max(budget / 2, policy.minBulkSteps);
    if (isBulk) this.bulk = Number((steps - this.#lastSteps).toPrecision(2));
    this.#lastSteps = steps;
    if (steps > budget) return this.halt(this.#isHoarding() ? 'memory' : 'steps', site);
    if (maxDepth && isDeeperThan(maxDepth)) return this.halt('deep', site);
    if (sampleEvery) {
      // A built-in may spend many strides at once. It gets the sampling points that it passed, not the steps before it.
      const passed = Math.floor(steps / sampleEvery) * sampleEvery - this.#sampledSteps;
      const where = site || callerSite();
      this.profile.set(where, (this.profile.get(where) ?? 0) + passed);
      this.#sampledSteps += passed;
    } else if (!heap && this.#holdsMoreThan(this.#memoryBytes)) return this.halt('memory', site);
    if (heap && steps >= heap.nextStep) {
      this.#watch.beforePolling?.();
      heap.poll(steps, site === 0);
    }
    // While the heap is being read, nothing may depend on the clock.
    if (heap ? this.#isTimeToSpeak(steps) : this.#outbox.isDue()) {
      if (this.#cpuAtStart < 0) this.#cpuAtStart = cpuSeconds();
      if (cpuSeconds() - this.#cpuAtStart > this.#watch.seconds) {
        // On a slow machine a hoarder runs out of time before steps. Only a large input could excuse its memory.
        return this.halt(isSmall && this.#isHoarding() ? 'memory' : 'cpu', site);
      }
      this.#outbox.send();
    }
    return this.#slice(steps);
  }

  reserve(bytes: number): boolean {
    if (this.#holdsMoreThan(this.#memoryBytes - bytes)) this.halt('memory', 0);
    return !this.stop;
  }

  halt(stop: Stop, site: Site): -1 {
    if (!this.stop) {
      this.stop = stop;
      this.stopSite = site || callerSite();
    }
    return -1;
  }

  #isTimeToSpeak(steps: number): boolean {
    const isDue = steps - this.#spokeAt >= SLICE;
    if (isDue) this.#spokeAt = steps;
    return isDue;
  }

  #isHoarding(): boolean {
    return this.#holdsMoreThan(Math.max(this.#memoryBytes * policy.hoardShare, policy.minHoardBytes));
  }

  #holdsMoreThan(bytes: number): boolean {
    return usedBytes() > bytes && liveBytes() > bytes;
  }

  /** The runtime asks again on the first step past a slice. */
  #slice(steps: number): number {
    const { budget, sampleEvery, maxDepth, heap } = this.#watch;
    const longest = maxDepth ? Math.min(maxDepth + steps, SLICE) : SLICE;
    const nextSample = sampleEvery ? (Math.floor(steps / sampleEvery) + 1) * sampleEvery : Number.POSITIVE_INFINITY;
    const nextCheckpoint = heap?.nextStep ?? Number.POSITIVE_INFINITY;
    return Math.max(0, Math.min(longest, budget - steps, nextSample - steps - 1, nextCheckpoint - steps - 1));
  }
}
