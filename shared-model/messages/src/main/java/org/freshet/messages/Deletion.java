package org.freshet.messages;

import java.time.Instant;

/**
 * That a gauge was deleted. It outlives the gauge, and tells what belongs to a later gauge of the
 * same id from what is void.
 *
 * @param time when the erasure of its readings reached Kafka
 */
public record Deletion(int schema, String gauge, Instant time) {
  /** Whether what reached Kafka at this time belonged to the deleted gauge. */
  public boolean voids(Instant arrival) {
    return !arrival.isAfter(time);
  }
}
