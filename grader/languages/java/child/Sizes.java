package grade;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.TreeMap;

/** How large a value is, and how it is kept, as far as prices depend on that. */
final class Sizes {
  private static final Class<?> ARRAY_ITERATOR = new ArrayList<>().iterator().getClass();
  private static final Class<?> ARRAY_PART = new ArrayList<>().subList(0, 0).getClass();
  private static final Class<?> RANGE_OF_ENTRIES = new TreeMap<Integer, Integer>().headMap(0).entrySet().getClass();

  private Sizes() {}

  static long lengthOf(Object value) {
    if (value instanceof CharSequence) {
      return ((CharSequence) value).length();
    } else if (value instanceof Collection) {
      return ((Collection<?>) value).size();
    } else if (value instanceof Map) {
      return ((Map<?, ?>) value).size();
    } else if (value instanceof BigInteger || value instanceof BitSet) {
      return (value instanceof BitSet ? ((BitSet) value).length() : ((BigInteger) value).bitLength()) / Long.SIZE;
    } else if (value instanceof BigDecimal) {
      return lengthOf(((BigDecimal) value).unscaledValue());
    }
    return value != null && value.getClass().isArray() ? Array.getLength(value) : 0;
  }

  /** Whether the value has more than `room` elements, or holds one that has, within `depth` levels. */
  static boolean isLarger(Object value, int room, int depth) {
    if (lengthOf(value) > room) {
      return true;
    } else if (depth == 0 || value == null || Submission.owns(value.getClass())) {
      return false;
    }
    Object parts = value instanceof Map ? ((Map<?, ?>) value).values() : value;
    parts = parts instanceof Object[] ? Arrays.asList((Object[]) parts) : parts;
    for (Object part : parts instanceof Collection ? (Collection<?>) parts : List.of()) {
      if (isLarger(part, room, depth - 1)) {
        return true;
      }
    }
    return false;
  }

  /** Whether it is a list that is walked to reach an index, or a view of one. */
  static boolean isLinked(Object values) {
    return !(values instanceof ArrayList || values instanceof RandomAccess)
        && (values instanceof LinkedList || (values instanceof List && !Submission.owns(values.getClass())));
  }

  /** Whether it is a range of a tree, which has to be walked to be counted. A `TreeSet` may be one or the other. */
  static boolean isRange(Object values) {
    if (!(values instanceof SortedSet || values instanceof SortedMap) || values instanceof TreeMap) {
      return RANGE_OF_ENTRIES.isInstance(values);
    }
    Collection<?> keys = values instanceof Map ? ((Map<?, ?>) values).keySet() : (Collection<?>) values;
    return keys.getClass().getName().startsWith("java.util.Tree")
        && !keys.spliterator().hasCharacteristics(Spliterator.SIZED);
  }

  /** How many elements an iterator of an `ArrayList` has yet to give. It is 0 for any other. */
  static long ahead(Object iterator) {
    try {
      return ARRAY_ITERATOR.isInstance(iterator)
          ? lengthOf(fieldOf(iterator, "this$0")) - (Integer) fieldOf(iterator, "cursor") : 0;
    } catch (ReflectiveOperationException error) {
      Costs.uncounted = "Iterator.remove";
      return 0;
    }
  }

  /** How many elements of an `ArrayList` lie behind a `subList` of it. It is 0 for any other value. */
  static long behind(Object part) {
    try {
      return ARRAY_PART.isInstance(part)
          ? lengthOf(fieldOf(part, "root")) - (Integer) fieldOf(part, "offset") - lengthOf(part) : 0;
    } catch (ReflectiveOperationException error) {
      Costs.uncounted = "List.subList";
      return 0;
    }
  }

  private static Object fieldOf(Object owner, String name) throws ReflectiveOperationException {
    Field field = (ARRAY_PART.isInstance(owner) ? ARRAY_PART : ARRAY_ITERATOR).getDeclaredField(name);
    field.setAccessible(true);
    return field.get(owner);
  }
}
