package org.freshet.messages.reading;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * One value from a gauge.
 *
 * @param discharge in m³/s, negative where a tidal river runs upstream; null withdraws the reading
 * @param annualPeak whether this is an agency's instantaneous peak of a water year, and no part of
 *     a continuous record
 * @param codes what the agency says of an annual peak
 */
public record Reading(
    ReadingTime time,
    @Nullable Double discharge,
    boolean annualPeak,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<PeakCode> codes) {
  /** Some thirty times the Amazon in flood. */
  private static final double MAX_DISCHARGE = 1e7;

  public Reading {
    if (discharge != null && (discharge.isNaN() || Math.abs(discharge) > MAX_DISCHARGE)) {
      throw new BadInputException(
          "the discharge at " + time + " is " + discharge + " m³/s, which no river carries");
    }
    if (!annualPeak && !codes.isEmpty()) {
      throw new BadInputException("the reading at " + time + " has codes, but is no annualPeak");
    }
  }

  public Reading(ReadingTime time, @Nullable Double discharge, boolean annualPeak) {
    this(time, discharge, annualPeak, List.of());
  }

  public Reading(ReadingTime time, @Nullable Double discharge) {
    this(time, discharge, false);
  }
}
