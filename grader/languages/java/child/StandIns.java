package grade;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** What metered code calls in place of the library, so that it repeats, never waits, and stays inside. */
public final class StandIns {
  static final Random RANDOM = new Random();
  static final String EXITED = "called System.exit before it returned";

  /** Catching it is no harm, since the call that it stands before is not made. */
  static final class NoAccess extends SecurityException {
    private static final long serialVersionUID = 1;

    NoAccess() {
      super("it has no access to files, programs, reflection or the network");
    }
  }

  private StandIns() {}

  public static void refuse() {
    throw new NoAccess();
  }

  public static void exit(int status) {
    Console.mute();
    throw Meter.halt(Map.of("error", Map.of("text", EXITED, "site", Meter.site), "hasExited", true));
  }

  public static void exit(Runtime runtime, int status) {
    exit(status);
  }

  /** Contest code starts a thread for the sake of its stack. */
  public static void start(Thread thread) {
    thread.run();
  }

  public static void sleep(long milliseconds) {
    // Waiting costs nothing.
  }

  public static double random() {
    return RANDOM.nextDouble();
  }

  public static void shuffle(List<?> values) {
    Costs.scan(values);
    Collections.shuffle(values, RANDOM);
  }
}
