package org.freshet.messages.reading;

import java.util.Comparator;

/**
 * Where a message stands on {@code readings}. Of two readings for one time, the later arrival wins.
 *
 * @param appendTime the broker's clock, in milliseconds since 1970
 */
public record Arrival(long appendTime, int partition, long offset) implements Comparable<Arrival> {
  private static final Comparator<Arrival> ORDER =
      Comparator.comparingLong(Arrival::appendTime)
          .thenComparingInt(Arrival::partition)
          .thenComparingLong(Arrival::offset);

  @Override
  public int compareTo(Arrival other) {
    return ORDER.compare(this, other);
  }
}
