package org.freshet.messages.reading;

import java.util.Comparator;

/**
 * Where a message stands on {@code readings}. Of two readings for one time, the later arrival wins.
 *
 * @param appendTime the broker's clock, in milliseconds since 1970
 */
public record Arrival(long appendTime, int partition, long offset) implements Comparable<Arrival> {
  /** The partition of a message that was imported, with the time at which it first arrived. */
  public static final int IMPORTED = -2;

  private static final Comparator<Arrival> ORDER =
      Comparator.comparingLong(Arrival::appendTime)
          .thenComparingInt(Arrival::partition)
          .thenComparingLong(Arrival::offset);

  public boolean imported() {
    return partition == IMPORTED;
  }

  @Override
  public int compareTo(Arrival other) {
    return ORDER.compare(this, other);
  }
}
