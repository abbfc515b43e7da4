package org.freshet.gateway.feed;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.freshet.messages.reading.Reading;

/**
 * Polls overlap, so that nothing falls between them. This keeps what they share from being resent.
 */
final class Overlap {
  private static final int REMEMBERED = 2_000;

  private Set<Reading> last = new HashSet<>();

  /** Hands on those of these readings, in time order, that the last poll did not have. */
  void pass(List<Reading> readings, Feed.Sink sink) throws FeedFailure {
    List<Reading> fresh = readings.stream().filter(reading -> !last.contains(reading)).toList();
    if (!fresh.isEmpty()) {
      sink.readings(fresh);
    }
    remember(readings);
  }

  /** Takes these readings for the last poll's. */
  void remember(List<Reading> readings) {
    last =
        new HashSet<>(readings.subList(Math.max(0, readings.size() - REMEMBERED), readings.size()));
  }
}
