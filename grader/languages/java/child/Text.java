package grade;

import static java.nio.charset.StandardCharsets.UTF_8;

/** What standard input or a file holds, and how far the program has got in it. */
final class Text {
  final byte[] bytes;
  /** What is read from here on follows the input, so what was printed before it is no prompt. */
  final int tailStart;
  boolean isOpened;
  /** The furthest that any opening has read, or -1 before the first read. */
  int reached = -1;

  Text(String text, int tailLength) {
    bytes = text.getBytes(UTF_8);
    tailStart = bytes.length - text.substring(Math.max(text.length() - tailLength, 0)).getBytes(UTF_8).length;
  }

  /** It shares the bytes, so a file costs the program no memory. */
  Text(Text same) {
    bytes = same.bytes;
    tailStart = same.tailStart;
  }

  static boolean isBlank(byte one) {
    return (one & 0xff) <= ' ';
  }

  int unread() {
    int count = 0;
    for (int i = reached; i >= 0 && i < bytes.length; i++) {
      boolean continuesCharacter = (bytes[i] & 0xc0) == 0x80;
      count += isBlank(bytes[i]) || continuesCharacter ? 0 : 1;
    }
    return count;
  }
}
