package grade;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The JDK has no JSON. This reads only what the parent writes, which has no spaces and no errors. */
final class Json {
  private final String text;
  private int at;

  private Json(String text) {
    this.text = text;
  }

  static Object parse(String text) {
    return new Json(text).value();
  }

  private Object value() {
    char first = text.charAt(at);
    if (first == '"') {
      return string();
    }
    if (first == '[' || first == '{') {
      return first == '[' ? list() : object();
    }
    int start = at;
    boolean isWhole = true;
    for (; at < text.length() && ",]}".indexOf(text.charAt(at)) < 0; at++) {
      isWhole &= text.charAt(at) != '.' && text.charAt(at) != 'e';
    }
    if (Character.isLetter(first)) {
      return first == 'n' ? null : Boolean.valueOf(first == 't');
    }
    return isWhole && at - start < 19
        ? (Object) Long.parseLong(text, start, at, 10)
        : (Object) Double.parseDouble(text.substring(start, at));
  }

  /** Steps past a bracket or a comma. */
  private boolean hasNext(char closer) {
    char passed = text.charAt(at++);
    if (passed != closer && text.charAt(at) == closer) {
      at++;
      return false;
    }
    return passed != closer;
  }

  private List<Object> list() {
    List<Object> items = new ArrayList<>();
    while (hasNext(']')) {
      items.add(value());
    }
    return items;
  }

  private Map<String, Object> object() {
    Map<String, Object> fields = new HashMap<>();
    while (hasNext('}')) {
      String name = string();
      at++;
      fields.put(name, value());
    }
    return fields;
  }

  private String string() {
    StringBuilder read = new StringBuilder();
    for (at++; text.charAt(at) != '"'; at++) {
      char next = text.charAt(at);
      if (next == '\\' && text.charAt(++at) == 'u') {
        next = (char) Integer.parseInt(text, at + 1, at + 5, 16);
        at += 4;
      } else if (next == '\\') {
        next = "\b\f\n\r\t\"\\/".charAt("bfnrt\"\\/".indexOf(text.charAt(at)));
      }
      read.append(next);
    }
    at++;
    return read.toString();
  }

  static StringBuilder write(Object value, StringBuilder out) {
    String separator = "";
    if (value instanceof String) {
      return quote((String) value, out);
    } else if (value instanceof Map) {
      out.append('{');
      for (Map.Entry<?, ?> field : ((Map<?, ?>) value).entrySet()) {
        write(field.getValue(), quote(field.getKey().toString(), out.append(separator)).append(':'));
        separator = ",";
      }
      return out.append('}');
    } else if (value instanceof List) {
      out.append('[');
      for (Object item : (List<?>) value) {
        write(item, out.append(separator));
        separator = ",";
      }
      return out.append(']');
    }
    return out.append(value);
  }

  private static StringBuilder quote(String text, StringBuilder out) {
    out.append('"');
    for (char next : text.toCharArray()) {
      if (next < ' ' || next > '~' || next == '"' || next == '\\') {
        out.append("\\u").append(Integer.toHexString(0x10000 + next), 1, 5);
      } else {
        out.append(next);
      }
    }
    return out.append('"');
  }
}
