package grade;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Locale;
import java.util.Map;

/** Standard input and output as the submission has them. */
final class Console {
  private static final String READS_INPUT = "stopped: it reads standard input, but the grader passes the input as "
      + "arguments: write a method that takes them and returns the answer";
  private static final InputStream IN = new Input();
  private static final PrintStream OUT = new Output(false);
  private static final PrintStream ERR = new Output(true);
  private static final StringBuilder END = new StringBuilder();

  static boolean hasRead;

  private static ByteArrayInputStream typed;
  private static boolean isKept;
  private static int room;
  private static String start;
  private static int site;

  private static final class Input extends InputStream {
    private ByteArrayInputStream unread() {
      if (typed == null) {
        int where = Errors.siteOf(new Throwable());
        throw Meter.halt(Map.of("error", Map.of("text", READS_INPUT, "cause", "stdin", "site", where)));
      }
      hasRead = true;
      return typed;
    }

    /** What was printed before a value is read is a prompt. */
    @Override
    public int read() {
      int next = unread().read();
      if (next > ' ') {
        forget();
      }
      return next;
    }

    /** A word at a time, as if typed, so that a reader with a buffer asks for each when it needs it. */
    @Override
    public int read(byte[] buffer, int from, int length) {
      int count = 0;
      for (int next = '-'; count < length && next > ' '; ) {
        next = read();
        if (next >= 0) {
          buffer[from + count++] = (byte) next;
        }
      }
      return count == 0 && length > 0 ? -1 : count;
    }
  }

  private static final class Output extends PrintStream {
    private final boolean isStandardError;

    Output(boolean isStandardError) {
      super(OutputStream.nullOutputStream(), false, UTF_8);
      this.isStandardError = isStandardError;
    }

    /** Standard error is shown to the student, but holds no answer. */
    private boolean isCaptured() {
      return isKept && !(isStandardError && room > 0);
    }

    @Override
    public void print(String text) {
      if (isCaptured()) {
        keep(String.valueOf(text));
      }
    }

    @Override
    public void write(int one) {
      print(String.valueOf((char) one));
    }

    @Override
    public void write(byte[] buffer, int from, int length) {
      print(isCaptured() ? new String(buffer, from, length, UTF_8) : "");
    }

    @Override
    public PrintStream format(String format, Object... values) {
      print(isCaptured() ? String.format(Locale.ROOT, format, values) : "");
      return this;
    }

    @Override
    public void close() {
      // The next call prints to it too.
    }
  }

  private Console() {}

  /** With an `outputRoom`, that much is kept of each end of what is printed. */
  static void begin(String input, boolean isCaptured, int outputRoom) {
    if (System.in != IN || System.out != OUT || System.err != ERR) {
      System.setIn(IN);
      System.setOut(OUT);
      System.setErr(ERR);
    }
    typed = input == null ? null : new ByteArrayInputStream(input.getBytes(UTF_8));
    hasRead = false;
    isKept = isCaptured || outputRoom > 0;
    room = outputRoom;
    forget();
  }

  static void forget() {
    start = null;
    site = 0;
    END.setLength(0);
  }

  static void mute() {
    isKept = false;
  }

  private static void keep(String text) {
    END.append(text);
    site = room > 0 ? 0 : Errors.siteOf(new Throwable());
    if (END.length() > (room > 0 ? 4 * room : Policy.maxOutput)) {
      start = start == null ? END.substring(0, room > 0 ? room : Policy.maxOutput) : start;
      END.delete(0, END.length() - room);
      isKept = room > 0;
    }
  }

  /** A terminal shows no null character, which code that was carried over from C prints. */
  static void addPrinted(Map<String, Object> outcome) {
    String text = start == null ? END.toString() : start + "\u2026 (cut short)" + (room > 0 ? "\n\u2026" + END : "");
    if (!text.isEmpty()) {
      outcome.put("output", text.replace("\0", "").replace("\r\n", "\n"));
      outcome.put("outputSite", site);
    }
  }
}
