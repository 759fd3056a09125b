package grade;

import java.util.List;
import java.util.Map;

/** A JSON object of a request. A field that is left out reads as 0, false or empty. */
final class Fields {
  final Map<?, ?> all;

  Fields(Object object) {
    all = (Map<?, ?>) object;
  }

  boolean has(String name) {
    return all.get(name) != null;
  }

  boolean flag(String name) {
    return Boolean.TRUE.equals(all.get(name));
  }

  double number(String name) {
    return has(name) ? ((Number) all.get(name)).doubleValue() : 0;
  }

  int count(String name) {
    return (int) number(name);
  }

  String text(String name) {
    return (String) all.get(name);
  }

  List<?> list(String name) {
    return has(name) ? (List<?>) all.get(name) : List.of();
  }

  Fields fields(String name) {
    return new Fields(all.get(name));
  }
}
