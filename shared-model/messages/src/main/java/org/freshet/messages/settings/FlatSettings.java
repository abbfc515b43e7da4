package org.freshet.messages.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import org.freshet.messages.Json;

/** Users see one flat object of settings; the code sees groups, each a record with defaults. */
final class FlatSettings {
  private FlatSettings() {}

  static ObjectNode join(Record... groups) {
    ObjectNode flat = Json.mapper().createObjectNode();
    for (Record group : groups) {
      flat.setAll(Json.mapper().<ObjectNode>valueToTree(group));
    }
    return flat;
  }

  /** One group out of the flat object. A setting that is absent or null has its default. */
  static <T extends Record> T group(JsonNode flat, Class<T> type, T defaults) {
    ObjectNode values = Json.mapper().valueToTree(defaults);
    for (String name : names(type)) {
      if (flat.hasNonNull(name)) {
        values.set(name, flat.get(name));
      }
    }
    return Json.read(values, type);
  }

  static List<String> names(Class<?> group) {
    return Arrays.stream(group.getRecordComponents()).map(RecordComponent::getName).toList();
  }
}
