package org.freshet.messaging.stage;

import java.util.function.BooleanSupplier;
import org.freshet.messages.DeadLetter;
import org.jspecify.annotations.Nullable;

/** A record handed to a stage, which must acknowledge it once it needs it no more. */
final class Delivery {
  /** Where a record stands in Kafka. */
  record Place(String topic, int partition, long offset) {}

  final Place place;
  final @Nullable String key;
  final byte @Nullable [] value;

  /** Whether this replica has held the record's partition ever since the record came. */
  final BooleanSupplier owned;

  final Runnable acknowledge;

  Delivery(
      Place place,
      @Nullable String key,
      byte @Nullable [] value,
      BooleanSupplier owned,
      Runnable acknowledge) {
    this.place = place;
    this.key = key;
    this.value = value;
    this.owned = owned;
    this.acknowledge = acknowledge;
  }

  int size() {
    return value == null ? 0 : value.length;
  }

  DeadLetter deadLetter(String service, String reason) {
    return DeadLetter.of(
        service, place.topic(), place.partition(), place.offset(), key, value, reason);
  }
}
