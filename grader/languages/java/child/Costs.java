package grade;

import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.stream.BaseStream;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The prices that library-calls.ts refers to. They go by what a value is, whatever it was declared as. */
public final class Costs {
  /** The first library call with no price that was given something large. */
  static String uncounted;

  private Costs() {}

  private static long text(long length) {
    return length > Policy.freeCharacters ? (length - Policy.freeCharacters) / Policy.charactersPerStep : 0;
  }

  private static long halvings(long count) {
    return Long.SIZE - Long.numberOfLeadingZeros(count);
  }

  private static long lengthOf(Object value) {
    if (value instanceof CharSequence) {
      return ((CharSequence) value).length();
    } else if (value instanceof Collection) {
      return ((Collection<?>) value).size();
    } else if (value instanceof Map) {
      return ((Map<?, ?>) value).size();
    } else if (value instanceof BigInteger || value instanceof BitSet) {
      return (value instanceof BitSet ? ((BitSet) value).length() : ((BigInteger) value).bitLength()) / Long.SIZE;
    }
    return value != null && value.getClass().isArray() ? Array.getLength(value) : 0;
  }

  private static long priceOf(Object value, long count) {
    return value instanceof CharSequence || value instanceof char[] ? text(count) : count;
  }

  public static void allocate(int length) {
    Meter.chargeCopy(length >> 3);
  }

  public static void allocateAll(Object array) {
    allocate(Array.getLength(array));
    if (array instanceof Object[]) {
      for (Object row : (Object[]) array) {
        if (row != null) {
          allocateAll(row);
        }
      }
    }
  }

  public static void copy(Object value) {
    Meter.chargeCopy(priceOf(value, lengthOf(value)));
  }

  /** What has nothing to change gives the value itself back. */
  public static void copy(Object result, Object original) {
    copy(result == original ? null : result);
  }

  public static void copy(Object from, int count) {
    Meter.chargeCopy(priceOf(from, count));
  }

  public static void scan(Object value) {
    scan(value, 0, (int) lengthOf(value));
  }

  public static void scan(Object value, int from, int to) {
    Meter.charge(priceOf(value, to - from));
  }

  public static void sort(Object values) {
    sort(0, (int) lengthOf(values));
  }

  public static void sort(int from, int to) {
    Meter.charge((long) ((to - from) * Math.log(to - from + 1) / Math.log(2)));
  }

  public static void halve(Object values) {
    halve(0, (int) lengthOf(values));
  }

  public static void halve(int from, int to) {
    Meter.charge(halvings(Math.max(to - from, 0)));
  }

  /** One element of a collection is reached. */
  public static void reach(Object values) {
    if (values instanceof SortedMap || values instanceof SortedSet || values instanceof PriorityQueue) {
      halve(values);
    }
  }

  /** A string keeps its hash, and was charged when it was made. A list is hashed anew each time. */
  public static void reach(Object values, Object key) {
    reach(values);
    if (key instanceof Collection && (values instanceof Map || values instanceof Set)) {
      Meter.chargeCopy(text(lengthOf(key)));
    }
    Tables.noteKey(values instanceof Map ? key : null);
  }

  public static void reach(Object values, int index) {
    if (values instanceof LinkedList) {
      Meter.charge(Math.min(index, lengthOf(values) - index));
    }
  }

  /** An element goes in or out, and those after it move. */
  public static void move(Object values, int index) {
    reach(values, index);
    scan(values, index, values instanceof Deque ? index : (int) lengthOf(values));
  }

  /** It reads up to the hit. */
  public static void found(int at, Object values, int from) {
    scan(values, from, at < 0 ? (int) lengthOf(values) : at + 1);
  }

  public static void found(int at, Object values) {
    found(at, values, 0);
  }

  public static void search(Object values, Object item) {
    if (values instanceof String && item != null) {
      found(((String) values).indexOf(item.toString()), values);
    } else if (values instanceof List) {
      found(((List<?>) values).indexOf(item), values);
    } else if (values instanceof Set || values instanceof Map) {
      reach(values, item);
    } else {
      scan(values);
    }
  }

  /** Texts are read up to the first difference. */
  public static void compare(Object left, Object right) {
    int shorter = (int) Math.min(lengthOf(left), lengthOf(right));
    int same = left instanceof String && right instanceof String ? 0 : shorter;
    while (same < shorter && ((String) left).charAt(same) == ((String) right).charAt(same)) {
      same++;
    }
    scan(left, 0, same);
  }

  /** Each element that flows pays for itself. `isSorted` adds the comparisons. */
  public static BaseStream<?, ?> flowing(BaseStream<?, ?> stream, boolean isSorted) {
    int where = Meter.site;
    long[] count = {0};
    Runnable pay = () -> {
      Meter.site = where;
      Meter.charge(isSorted ? halvings(++count[0]) : 1);
    };
    if (stream instanceof IntStream) {
      return ((IntStream) stream).peek(item -> pay.run());
    } else if (stream instanceof LongStream) {
      return ((LongStream) stream).peek(item -> pay.run());
    } else if (stream instanceof DoubleStream) {
      return ((DoubleStream) stream).peek(item -> pay.run());
    }
    return ((Stream<?>) stream).peek(item -> pay.run());
  }

  public static void unknown(Object operand, String name) {
    if (uncounted == null && lengthOf(operand) > Policy.freeCharacters) {
      uncounted = name;
    }
  }
}
