package org.freshet.messages.reading;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.OptionalInt;
import org.freshet.statistics.BadInputException;

/**
 * The latest time that a reading may have. A mistyped year would close the running water year, and
 * so put half a year's greatest flow among the annual maxima. There is none unless the operator
 * sets one, since projections and exercises are dated in the future too.
 */
public record Horizon(Instant latest, int days) {
  public static final String PROPERTY = "freshet.limits.days-ahead";

  /** For readings that arrive at this moment. */
  public static Horizon after(Instant arrival, OptionalInt days) {
    return days.isEmpty()
        ? new Horizon(Instant.MAX, Integer.MAX_VALUE)
        : new Horizon(arrival.plus(Duration.ofDays(days.getAsInt())), days.getAsInt());
  }

  /** A withdrawal is always allowed, since that is how a wrong date is mended. */
  public boolean allows(Reading reading) {
    return reading.discharge() == null || !reading.time().start(ZoneOffset.UTC).isAfter(latest);
  }

  /** Refuses readings of which any lies beyond the horizon. */
  public void check(List<Reading> readings) {
    if (latest.equals(Instant.MAX)) {
      return;
    }
    for (Reading reading : readings) {
      if (!allows(reading)) {
        throw new BadInputException(
            "the reading of "
                + reading.time()
                + " lies more than "
                + days
                + " days in the future; check its date, or for an exercise raise "
                + PROPERTY);
      }
    }
  }
}
