package org.freshet.messages.reading;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import org.freshet.statistics.Names;

/**
 * What an agency says of an annual peak that bears on a frequency analysis. Stored state holds the
 * codes by their order, so a new one goes at the end.
 */
public enum PeakCode {
  /** Known because it was remarkable, and not from gauging year by year. */
  HISTORIC,
  DAM_FAILURE,
  /** The true peak was lower. */
  LESS_THAN,
  /** The true peak was higher. */
  GREATER_THAN,
  /** Affected by regulation, diversion or land use. */
  REGULATED,
  DAILY_MEAN;

  public static PeakCode named(String id) {
    return Names.choose("peak code", id, values(), PeakCode::id);
  }

  @JsonValue
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
