package org.freshet.gateway.deadletter;

import java.time.Instant;
import org.freshet.messages.DeadLetter;
import org.freshet.messages.reading.Arrival;

/**
 * The view's note of one report on {@code dead-letters}.
 *
 * @param id names the message that was set aside, which several services may report
 * @param report where the report itself stands
 * @param letter without its copy of the message
 */
record LetterNote(String id, Arrival report, DeadLetter letter) {
  static String id(String topic, int partition, long offset) {
    return topic + "-" + partition + "-" + offset;
  }

  Instant time() {
    return Instant.ofEpochMilli(report.appendTime());
  }
}
