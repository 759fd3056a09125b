package grade;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What one run of a whole program is given. It is made before the run, so it is no part of the program's memory. */
final class Run {
  static final String FOLDER = "/homework";

  /** Null while a method is being called. */
  static Run current;

  final Text stdin;
  final String[] commandLine;

  private final List<Text> given = new ArrayList<>();
  private final Map<String, Text> files = new HashMap<>();

  /** `sent` is a `ProgramArguments` of sandbox/protocol.ts. */
  Run(List<?> sent) {
    int tailLength = ((Number) itemOf(sent, 3, 0)).intValue();
    stdin = new Text((String) sent.get(0), tailLength);
    commandLine = ((List<?>) itemOf(sent, 1, List.of())).toArray(new String[0]);
    for (Object text : (List<?>) itemOf(sent, 2, List.of())) {
      given.add(new Text((String) text, tailLength));
    }
    if (given.isEmpty()) {
      given.add(stdin);
    }
  }

  private static Object itemOf(List<?> sent, int index, Object otherwise) {
    return index < sent.size() && sent.get(index) != null ? sent.get(index) : otherwise;
  }

  static String absolute(Object name) {
    String path = name.toString().replace('\\', '/');
    return (path.startsWith("/") ? path : FOLDER + "/" + path).replace("/./", "/");
  }

  Text file(Object name) {
    String path = absolute(name);
    if (!files.containsKey(path)) {
      files.put(path, new Text(given.get(Math.min(files.size(), given.size() - 1))));
    }
    return files.get(path);
  }

  void addRead(Map<String, Object> outcome) {
    int filesRead = 0;
    int unread = stdin.unread();
    for (Text file : files.values()) {
      filesRead += file.isOpened ? 1 : 0;
      unread += file.unread();
    }
    outcome.putAll(Map.of("filesRead", filesRead, "unread", unread));
    outcome.putAll(Map.of("hasRead", Reading.hasRead, "hasReadPastEnd", Reading.readsAtEnd > 0));
  }
}
