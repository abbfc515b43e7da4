package org.freshet.messages.reading;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.freshet.statistics.BadInputException;

/**
 * The latest time that a reading may have. A mistyped year would close the running water year, and
 * so put half a year's greatest flow among the annual maxima.
 */
public record Horizon(Instant latest, int days) {
  public static final String PROPERTY = "freshet.limits.days-ahead";
  public static final String USUAL_DAYS = "31";

  /** For readings that arrive at this moment. */
  public static Horizon after(Instant arrival, int days) {
    return new Horizon(arrival.plus(Duration.ofDays(days)), days);
  }

  /** A withdrawal is always allowed, since that is how a wrong date is mended. */
  public boolean allows(Reading reading) {
    return reading.discharge() == null || !reading.time().start(ZoneOffset.UTC).isAfter(latest);
  }

  /** Refuses readings of which any lies beyond the horizon. */
  public void check(List<Reading> readings) {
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
