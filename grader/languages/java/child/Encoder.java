package grade;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a value in the wire form that sandbox/values.ts reads. */
final class Encoder {
  /** What a void method gives. */
  static final Object NOTHING = Map.of("$", "undefined", "v", 0);

  private final int crop;
  private long room;

  /** Elements of a list past `crop` are left out. */
  Encoder(long room, int crop) {
    this.room = room;
    this.crop = crop;
  }

  boolean isOversize() {
    return room < 0;
  }

  /** Null for anything but an array or a collection. */
  private static Object asArray(Object value) {
    if (value instanceof Collection) {
      return ((Collection<?>) value).toArray();
    }
    return value != null && value.getClass().isArray() ? value : null;
  }

  /** Of an object of the student's. Null for any other. */
  private static Map<String, Object> fieldsOf(Object value) throws IllegalAccessException {
    if (value == null || !Errors.files.has(value.getClass().getName())) {
      return null;
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    for (Field field : value.getClass().getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic() && fields.size() < Policy.maxFields) {
        field.setAccessible(true);
        fields.put(field.getName(), field.get(value));
      }
    }
    return fields;
  }

  /** Code may return the bare answer early, as on empty input, so the path ends at anything that has no parts. */
  static Object partAt(Object value, List<?> path) throws IllegalAccessException {
    Object part = value;
    for (Object key : path) {
      Object array = asArray(part);
      if (array != null) {
        int index = key instanceof Number ? ((Number) key).intValue() : -1;
        part = index >= 0 && index < Array.getLength(array) ? Array.get(array, index) : NOTHING;
      } else if (fieldsOf(part) != null) {
        part = fieldsOf(part).get(key);
      }
    }
    return part;
  }

  Object encode(Object value, int depth) throws IllegalAccessException {
    if (value == null || value == NOTHING || value instanceof Boolean) {
      return value;
    } else if (value instanceof Integer || value instanceof Long) {
      return value;
    } else if (value instanceof Number) {
      double number = ((Number) value).doubleValue();
      return Double.isFinite(number) ? (Object) number : Map.of("$", "number", "v", String.valueOf(number));
    } else if (value instanceof CharSequence || value instanceof Character) {
      room -= value.toString().length();
      return isOversize() ? "" : value.toString();
    }
    Object array = asArray(value);
    Map<String, Object> fields = array == null ? fieldsOf(value) : null;
    if (depth >= Policy.maxValueDepth || (array == null && fields == null)) {
      return Map.of("$", "opaque", "v", "[" + value.getClass().getSimpleName() + "]");
    }
    List<Object> items = new ArrayList<>();
    if (array == null) {
      for (Map.Entry<String, Object> field : fields.entrySet()) {
        items.add(Arrays.asList(field.getKey(), encode(field.getValue(), depth + 1)));
      }
      return Map.of("$", "object", "v", items);
    }
    int length = Math.min(Array.getLength(array), crop);
    room -= length;
    for (int i = 0; i < length && !isOversize(); i++) {
      items.add(array instanceof int[] ? (Object) ((int[]) array)[i] : encode(Array.get(array, i), depth + 1));
    }
    return items;
  }
}
