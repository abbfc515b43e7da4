package org.freshet.messages;

import java.util.Base64;
import org.jspecify.annotations.Nullable;

/**
 * A message that a service could not use, with the reason.
 *
 * @param value the message in Base64; null if it had none or is too long to repeat, in which case
 *     the topic, partition and offset still lead to it
 */
public record DeadLetter(
    int schema,
    String service,
    String topic,
    int partition,
    long offset,
    @Nullable String key,
    String reason,
    @Nullable String value) {
  private static final int MAX_VALUE_BYTES = 600_000;
  private static final int MAX_TEXT = 2_000;

  /** A dead letter that fits in one Kafka message, whatever it describes. */
  public static DeadLetter of(
      String service,
      String topic,
      int partition,
      long offset,
      @Nullable String key,
      byte @Nullable [] value,
      String reason) {
    return new DeadLetter(
        Json.SCHEMA,
        service,
        topic,
        partition,
        offset,
        key == null ? null : shortened(key),
        shortened(reason),
        value == null || value.length > MAX_VALUE_BYTES
            ? null
            : Base64.getEncoder().encodeToString(value));
  }

  private static String shortened(String text) {
    return text.length() > MAX_TEXT ? text.substring(0, MAX_TEXT) + "…" : text;
  }
}
