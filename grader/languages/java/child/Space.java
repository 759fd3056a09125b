package grade;

import java.util.concurrent.locks.LockSupport;
import java.util.function.LongUnaryOperator;

/** Reads the peak of live memory in one call, by full collections at a few of its steps. */
final class Space implements LongUnaryOperator {
  static long limit;

  private static final int SAMPLES = 8;
  private static final long PAUSE_FOR_CLEANERS = 1_000_000;

  long peak;

  private final long steps;
  private final long baseline = settledBytes();

  Space(long steps) {
    this.steps = steps;
  }

  private static long usedBytes() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  static long liveBytes() {
    System.gc();
    return usedBytes();
  }

  /** What waits for a cleaner, as an earlier call's lambdas do, outlives one collection. */
  private static long settledBytes() {
    long before = Long.MAX_VALUE;
    long bytes = liveBytes();
    while (bytes < before) {
      LockSupport.parkNanos(PAUSE_FOR_CLEANERS);
      before = bytes;
      bytes = liveBytes();
    }
    return bytes;
  }

  /** Whether code that has run out of steps was filling the memory, and not just looping. */
  static boolean isHoarding() {
    double hoard = Math.max(limit * Policy.hoardShare, Policy.minHoardBytes);
    return usedBytes() > hoard && liveBytes() > hoard;
  }

  @Override
  public long applyAsLong(long step) {
    // What is in use, garbage and all, is the most that can be live.
    if (step > 0 && usedBytes() - baseline > peak + peak / 8) {
      peak = Math.max(peak, liveBytes() - baseline);
    }
    long next = step * SAMPLES / Math.max(steps, 1) + 1;
    return next > SAMPLES ? Meter.NEVER : (next * steps + SAMPLES - 1) / SAMPLES;
  }
}
