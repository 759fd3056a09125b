import { getHeapStatistics, setFlagsFromString } from 'node:v8';

declare function collectGarbage(options?: { type: 'minor' }): void;

export function usedBytes(): number {
  const { used_heap_size: heap, external_memory: buffers } = getHeapStatistics();
  return heap + buffers;
}

export function liveBytes(): number {
  collectGarbage();
  return usedBytes();
}

const YOUNG = { type: 'minor' } as const;

/** No less than what is live, and many times cheaper to read. What died after it had grown old is still in it. */
export function bytesAfterScavenge(): number {
  collectGarbage(YOUNG);
  return usedBytes();
}

const MAX_COLLECTIONS = 8;

/** Some of what earlier work left behind takes several collections to go. */
export function settledBytes(): number {
  let bytes = liveBytes();
  for (let before = Number.POSITIVE_INFINITY, i = 0; bytes < before && i < MAX_COLLECTIONS; i++)
    [before, bytes] = [bytes, liveBytes()];
  return bytes;
}

/**
 * Compiled code and its bookkeeping live on the heap, and optimised code drops variables early. Without either,
 * the same run reads the same bytes.
 */
export function stopCompiling(): void {
  for (const flag of ['--no-opt', '--no-turbofan', '--no-maglev', '--no-sparkplug']) {
    setFlagsFromString(flag);
  }
}
