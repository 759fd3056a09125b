package grade;

import java.io.InputStream;
import java.util.Map;
import java.util.Objects;

/** One opening of a text. It hands out no more than the program asks for, so a reader's buffer hides nothing. */
final class Input extends InputStream {
  private static final String READS_INPUT = "stopped: it reads standard input, but the grader passes the input as "
      + "arguments: write a method that takes them and returns the answer";

  private Text text;
  private int at;
  /** How often the program had printed when it was told of the end, or -1 before that. */
  private long printsAtEnd;

  Input(Text text) {
    open(text);
  }

  /** Without a text, reading stops the call. */
  void open(Text opened) {
    text = opened;
    at = 0;
    printsAtEnd = -1;
  }

  /** The program has asked for more than there is. */
  void passEnd() {
    Reading.countEnd(printsAtEnd >= 0 && Console.prints > printsAtEnd);
    printsAtEnd = Console.prints;
  }

  /** Moves past at most `most` bytes, and gives their number, or -1 at the end. */
  private int take(int most) {
    if (text == null) {
      int where = Errors.siteOf(new Throwable());
      throw Meter.halt(Map.of("error", Map.of("text", READS_INPUT, "cause", "stdin", "site", where)));
    }
    Reading.hasRead = true;
    int from = at;
    int firstValue = -1;
    for (boolean isDone = false; !isDone && at - from < most && at < text.bytes.length; at++) {
      isDone = Reading.endsPortion(text.bytes[at]);
      firstValue = firstValue < 0 && Reading.isValue(text.bytes[at]) ? at : firstValue;
    }
    text.reached = Math.max(text.reached, at);
    if (at == from) {
      Reading.meetEnd(this);
      return -1;
    }
    Reading.hasValue |= firstValue >= 0;
    if (firstValue >= 0 && firstValue < text.tailStart) {
      Console.forget();
    }
    return at - from;
  }

  @Override
  public int read() {
    return take(1) < 0 ? -1 : text.bytes[at - 1] & 0xff;
  }

  @Override
  public int read(byte[] buffer, int from, int length) {
    Objects.checkFromIndexSize(from, length, buffer.length);
    int count = length == 0 ? 0 : take(length);
    if (count > 0) {
      System.arraycopy(text.bytes, at - count, buffer, from, count);
    }
    return count;
  }

  /** A reader with a buffer takes all that is available. */
  @Override
  public int available() {
    return text != null && Reading.portion == Reading.ALL ? text.bytes.length - at : 0;
  }
}
