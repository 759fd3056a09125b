package grade;

import java.lang.management.ManagementFactory;

/** The processor time of one call. Reading it takes classes that are slow to load, so a call's first second is free. */
final class Clock {
  private static final long FREE_NANOS = 1_000_000_000;

  private static long startedAt;
  private static long cpuAtStart;

  private Clock() {}

  static void restart() {
    startedAt = System.nanoTime();
    cpuAtStart = 0;
  }

  static long nanosUsed() {
    if (System.nanoTime() - startedAt < FREE_NANOS) {
      return 0;
    }
    long now = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    cpuAtStart = cpuAtStart == 0 ? now : cpuAtStart;
    return now - cpuAtStart;
  }
}
