package grade;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Locale;
import java.util.Map;

/** Standard input and output as the submission has them. */
final class Console {
  static final Input IN = new Input(null);
  static final PrintStream OUT = new Output(false);
  static final PrintStream ERR = new Output(true);

  /** How often anything has been printed, whether or not it is kept. */
  static long prints;

  private static final StringBuilder END = new StringBuilder();

  private static boolean isKept;
  private static int room;
  private static String start;
  private static int site;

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
      prints += isStandardError ? 0 : 1;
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

  /** With an `outputRoom`, that much is kept of each end of what is printed. A method has no `run`. */
  static void begin(Run run, boolean isCaptured, int outputRoom) {
    if (System.in != IN || System.out != OUT || System.err != ERR) {
      System.setIn(IN);
      System.setOut(OUT);
      System.setErr(ERR);
    }
    Run.current = run;
    IN.open(run == null ? null : run.stdin);
    Reading.begin(run != null);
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
