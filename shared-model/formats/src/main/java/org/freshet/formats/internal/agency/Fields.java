package org.freshet.formats.internal.agency;

import java.util.HashMap;
import java.util.Map;

/** Named pieces of text from a header or an item. What is absent is empty. */
final class Fields {
  private final Map<String, String> values = new HashMap<>();

  /** Sets a field, unless it has a value already. */
  void put(String name, String value) {
    values.merge(name, value, (held, later) -> held.isEmpty() ? later : held);
  }

  /** The first of these fields that has a value. */
  String get(String... names) {
    for (String name : names) {
      String value = values.getOrDefault(name, "");
      if (!value.isEmpty()) {
        return value;
      }
    }
    return "";
  }

  boolean has(String name) {
    return values.containsKey(name);
  }

  int size() {
    return values.size();
  }
}
