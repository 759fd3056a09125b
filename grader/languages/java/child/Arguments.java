package grade;

import java.lang.reflect.Array;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;

/** Gives each argument the type that its parameter has. */
final class Arguments {
  static final class Mismatch extends RuntimeException {
    private static final long serialVersionUID = 1;

    Mismatch() {
      super("cannot be given the input, because its parameters do not have the input's types");
    }
  }

  /** A table or a map that is made at the call's expense. */
  private static final class Blank {
    final Fields recipe;
    final Type type;

    Blank(Fields recipe, Type type) {
      this.recipe = recipe;
      this.type = type;
    }
  }

  private Arguments() {}

  private static Class<?> classOf(Type type) {
    if (type instanceof ParameterizedType) {
      return classOf(((ParameterizedType) type).getRawType());
    } else if (type instanceof WildcardType) {
      return classOf(((WildcardType) type).getUpperBounds()[0]);
    } else if (type instanceof GenericArrayType) {
      Class<?> element = classOf(((GenericArrayType) type).getGenericComponentType());
      return Array.newInstance(element == Object.class ? Comparable.class : element, 0).getClass();
    }
    return type instanceof Class ? (Class<?>) type : Object.class;
  }

  private static Type elementOf(Type type) {
    if (type instanceof GenericArrayType) {
      return ((GenericArrayType) type).getGenericComponentType();
    } else if (type instanceof ParameterizedType) {
      return ((ParameterizedType) type).getActualTypeArguments()[0];
    }
    return classOf(type).isArray() ? classOf(type).getComponentType() : Object.class;
  }

  private static <T> T firstOf(Class<?> type, List<T> options) {
    for (T option : options) {
      if (type.isInstance(option)) {
        return option;
      }
    }
    throw new Mismatch();
  }

  private static Object number(Number value, Class<?> type) {
    // A cast from a double takes minus infinity to the least value.
    Integer small = (int) value.doubleValue();
    Long large = (long) value.doubleValue();
    if (type.isPrimitive()) {
      return type == int.class ? (Object) small : type == long.class ? (Object) large : (Object) value.doubleValue();
    }
    Object fitting = small.longValue() == large ? (Object) small : (Object) large;
    return firstOf(type, List.<Object>of(fitting, small, large, value.doubleValue(), BigInteger.valueOf(large)));
  }

  private static Object text(String value, Type type) {
    Class<?> kind = classOf(type);
    if (kind.isInstance(value) || kind == char[].class) {
      return kind == char[].class ? value.toCharArray() : value;
    } else if (CharSequence.class.isAssignableFrom(kind)) {
      return kind == StringBuffer.class ? new StringBuffer(value) : new StringBuilder(value);
    }
    List<Object> letters = new ArrayList<>();
    for (char letter : value.toCharArray()) {
      letters.add(elementOf(type) == String.class ? (Object) String.valueOf(letter) : (Object) letter);
    }
    return sequence(letters, type);
  }

  private static Object sequence(List<?> items, Type type) {
    Class<?> kind = classOf(type);
    Type element = elementOf(type);
    if (kind.isArray()) {
      Object array = Array.newInstance(kind.getComponentType(), items.size());
      for (int i = 0; i < items.size(); i++) {
        Array.set(array, i, convert(items.get(i), element));
      }
      return array;
    }
    Collection<Object> list =
        firstOf(kind, List.of(new ArrayList<>(), new LinkedList<>(), new Stack<>(), new HashSet<>(), new TreeSet<>()));
    for (Object item : items) {
      list.add(convert(item, element));
    }
    return list;
  }

  static Object convert(Object sent, Type type) {
    if (sent instanceof Map) {
      Fields recipe = new Fields(sent);
      boolean isNumber = recipe.text("make").equals("minus-infinity");
      return isNumber ? number(Double.NEGATIVE_INFINITY, classOf(type)) : new Blank(recipe, type);
    } else if (sent instanceof Number) {
      return number((Number) sent, classOf(type));
    } else if (sent instanceof Boolean && type == int.class) {
      return (Boolean) sent ? 1 : 0;
    } else if (sent instanceof List) {
      return sequence((List<?>) sent, type);
    }
    return sent instanceof String ? text((String) sent, type) : sent;
  }

  private static Object table(List<?> sizes, Object fill, Type type) {
    int length = sizes.isEmpty() ? 0 : ((Number) sizes.get(0)).intValue();
    Meter.charge(length);
    if (sizes.size() <= 1 && type == int[].class) {
      int[] row = new int[length];
      Arrays.fill(row, fill == null ? 0 : ((Number) fill).intValue());
      return row;
    } else if (sizes.size() <= 1 && fill == null && classOf(type).isArray()) {
      return Array.newInstance(classOf(elementOf(type)), length);
    } else if (sizes.size() <= 1) {
      return sequence(Collections.nCopies(length, fill), type);
    }
    Object rows = sequence(Collections.nCopies(classOf(type).isArray() ? length : 0, null), type);
    for (int i = 0; i < length; i++) {
      Object row = table(sizes.subList(1, sizes.size()), fill, elementOf(type));
      if (rows instanceof Object[]) {
        ((Object[]) rows)[i] = row;
      } else {
        append(rows, row);
      }
    }
    return rows;
  }

  @SuppressWarnings("unchecked")
  private static void append(Object list, Object item) {
    ((Collection<Object>) list).add(item);
  }

  static Object[] withBlanksMade(Object[] converted) {
    Object[] made = converted.clone();
    for (int i = 0; i < made.length; i++) {
      if (made[i] instanceof Blank) {
        Blank blank = (Blank) made[i];
        made[i] = blank.recipe.text("make").equals("table")
            ? table(blank.recipe.list("sizes"), blank.recipe.all.get("fill"), blank.type)
            : firstOf(classOf(blank.type), List.of(new HashMap<>(), new TreeMap<>(), new Hashtable<>()));
        Tables.made(made[i], 0);
      }
    }
    return made;
  }
}
