package grade;

import java.util.HashMap;
import java.util.Map;

/** An exception, as the fields of an outcome. */
final class Errors {
  private static final int LINES_PER_FILE = 1 << 21;

  /** For each of the student's classes, the index of its file. */
  static Fields files;

  private Errors() {}

  /** As sandbox/site.ts numbers them. */
  static int siteAt(int fileIndex, int line) {
    return fileIndex * LINES_PER_FILE + Math.max(line, 0);
  }

  static int siteOf(Throwable error) {
    for (StackTraceElement frame : error.getStackTrace()) {
      if (files.has(frame.getClassName())) {
        return siteAt(files.count(frame.getClassName()), frame.getLineNumber());
      }
    }
    return 0;
  }

  private static String textOf(Throwable error) {
    try {
      String message = error.getMessage();
      String name = error.getClass().getSimpleName();
      if (message == null) {
        return name;
      }
      return name + ": " + message.substring(0, Math.min(Policy.maxErrorLength, message.length()));
    } catch (Throwable other) {
      return "an exception that cannot be read";
    }
  }

  static Map<String, Object> failure(Throwable error) {
    if (Meter.ending != null) {
      return Meter.ending;
    } else if (error instanceof OutOfMemoryError) {
      return Map.of("stop", "memory", "site", siteOf(error) == 0 ? Meter.site : siteOf(error));
    }
    Map<String, Object> fields = new HashMap<>(Map.of("text", "threw " + textOf(error), "site", siteOf(error)));
    if (error instanceof StandIns.NoAccess) {
      fields.putAll(Map.of("text", "stopped: " + error.getMessage(), "cause", "access"));
    } else if (error instanceof Arguments.Mismatch) {
      fields.put("text", error.getMessage());
    }
    fields.put("isStackOverflow", error instanceof StackOverflowError);
    return Map.of("error", fields);
  }
}
