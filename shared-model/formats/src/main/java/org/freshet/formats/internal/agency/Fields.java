package org.freshet.formats.internal.agency;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Named pieces of text from a header or an item. What is absent is empty. */
final class Fields {
  private static final int VALUES_KEPT = 20;

  private final Map<String, List<String>> values = new HashMap<>();

  /** Adds a value to a field. An empty one only says that the field is there. */
  void put(String name, String value) {
    List<String> held = values.computeIfAbsent(name, key -> new ArrayList<>(1));
    if (!value.isEmpty() && held.size() < VALUES_KEPT) {
      held.add(value);
    }
  }

  /** The first value of the first of these fields that has any. */
  String get(String... names) {
    for (String name : names) {
      List<String> held = all(name);
      if (!held.isEmpty()) {
        return held.get(0);
      }
    }
    return "";
  }

  /** The values of a field that is a list. */
  List<String> all(String name) {
    return values.getOrDefault(name, List.of());
  }

  boolean has(String name) {
    return values.containsKey(name);
  }

  int size() {
    return values.size();
  }
}
