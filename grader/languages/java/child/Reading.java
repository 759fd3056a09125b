package grade;

import java.util.Map;
import java.util.Scanner;
import java.util.WeakHashMap;

/** Knows what the program is asking its input for, and ends a run that keeps asking in vain. */
public final class Reading {
  /** As library-calls.ts numbers the portions. */
  static final int WORD = 0;
  static final int LINE = 1;
  static final int ALL = 2;

  static int portion;
  /** The present call has been given something, so the end only tells it that the value is whole. */
  static boolean hasValue;
  static boolean hasRead;
  static int readsAtEnd;

  /** A scanner that has met the end never asks its source again. */
  private static final Map<Scanner, Input> ENDED = new WeakHashMap<>();

  private static boolean isWholeProgram;
  private static boolean isScanning;
  private static Scanner lastScanner;
  /** The calls of the last scanner since it last gave a value. */
  private static int tries;

  private Reading() {}

  static void begin(boolean isWhole) {
    isWholeProgram = isWhole;
    hasRead = false;
    readsAtEnd = 0;
    lastScanner = null;
    ENDED.clear();
    ask(WORD);
  }

  /** Before each call that reads. */
  public static void ask(int wanted) {
    portion = wanted;
    hasValue = false;
    isScanning = false;
  }

  public static void ask(Scanner scanner, int wanted) {
    ask(wanted);
    if (!isWholeProgram) {
      return;
    }
    isScanning = true;
    tries = scanner == lastScanner ? tries + 1 : 1;
    lastScanner = scanner;
    Input source = ENDED.isEmpty() ? null : ENDED.get(scanner);
    // A value of the wrong type is left where it is, so a loop may retry it for ever.
    if (tries > Policy.maxReadsAtEnd) {
      throw StandIns.endRun();
    } else if (source != null && !(wanted == LINE ? scanner.hasNextLine() : scanner.hasNext())) {
      source.passEnd();
    }
  }

  /** After a scanner has given a value. */
  public static void advance() {
    tries = 0;
  }

  static boolean endsPortion(byte one) {
    return portion == WORD ? Text.isBlank(one) : portion == LINE && one == '\n';
  }

  /** An empty line is a value to one who reads lines. */
  static boolean isValue(byte one) {
    return portion == LINE || !Text.isBlank(one);
  }

  static void meetEnd(Input source) {
    if (isScanning) {
      ENDED.put(lastScanner, source);
    }
    if (!hasValue) {
      source.passEnd();
    }
    hasValue = false;
  }

  static void countEnd(boolean hasPrintedSince) {
    if (++readsAtEnd >= Policy.maxReadsAtEnd || hasPrintedSince) {
      throw StandIns.endRun();
    }
  }
}
