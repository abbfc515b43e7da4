package org.freshet.riskmetrics.live;

import java.util.Optional;
import org.apache.kafka.streams.state.KeyValueStore;
import org.freshet.messages.Json;
import org.jspecify.annotations.Nullable;

/** One gauge's parts of the state store, each as JSON. */
record GaugeStore(KeyValueStore<String, byte[]> store, String gauge) {
  boolean has(String part) {
    return store.get(key(part)) != null;
  }

  <T> Optional<T> load(String part, Class<T> type) {
    return Optional.ofNullable(store.get(key(part))).map(json -> Json.read(json, type));
  }

  /** Stores a part, or with null deletes it. */
  void save(String part, @Nullable Object value) {
    store.put(key(part), value == null ? null : Json.write(value));
  }

  private String key(String part) {
    return gauge + "|" + part;
  }
}
