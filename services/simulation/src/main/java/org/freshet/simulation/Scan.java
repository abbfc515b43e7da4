package org.freshet.simulation;

import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;

/** Reads the part of a store that belongs to one gauge or basin. */
final class Scan {
  private Scan() {}

  /** The values whose keys start with the id and a bar. */
  static <V> List<V> under(String id, KeyValueStore<String, V> store) {
    List<V> values = new ArrayList<>();
    try (KeyValueIterator<String, V> entries = store.prefixScan(id + "|", new StringSerializer())) {
      entries.forEachRemaining(entry -> values.add(entry.value));
    }
    return values;
  }
}
