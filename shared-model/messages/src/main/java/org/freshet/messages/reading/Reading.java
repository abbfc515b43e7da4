package org.freshet.messages.reading;

import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * One value from a gauge.
 *
 * @param discharge in m³/s, negative where a tidal river runs upstream; null withdraws the reading
 * @param annualPeak whether this is an agency's instantaneous peak of a water year, and no part of
 *     a continuous record
 */
public record Reading(ReadingTime time, @Nullable Double discharge, boolean annualPeak) {
  /** Some thirty times the Amazon in flood. */
  private static final double MAX_DISCHARGE = 1e7;

  public Reading {
    if (discharge != null && (discharge.isNaN() || Math.abs(discharge) > MAX_DISCHARGE)) {
      throw new BadInputException(
          "the discharge at " + time + " is " + discharge + " m³/s, which no river carries");
    }
  }

  public Reading(ReadingTime time, @Nullable Double discharge) {
    this(time, discharge, false);
  }
}
