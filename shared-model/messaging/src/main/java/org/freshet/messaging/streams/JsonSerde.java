package org.freshet.messaging.streams;

import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.freshet.messages.Json;
import org.freshet.messaging.MessageValues;

/** Messages and state as JSON. Null stays null, so a deletion passes through. */
public final class JsonSerde {
  private JsonSerde() {}

  public static <T> Serde<T> of(Class<T> type) {
    return Serdes.serdeFrom(
        (topic, value) -> value == null ? null : Json.write(value),
        (topic, bytes) -> bytes == null ? null : MessageValues.read(bytes, type));
  }
}
