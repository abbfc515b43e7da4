package org.freshet.simulation.day;

import org.freshet.statistics.BadInputException;
import org.freshet.statistics.vine.VineStructure;

/**
 * How each calendar day is modelled.
 *
 * @param window the days on either side of it that are pooled with a calendar day
 */
public record DaySettings(Lags lags, VineStructure structure, int window) {
  private static final int MAX_WINDOW = 30;

  /** The model that keeps the record's dependence best, and the one that outlooks use. */
  public static final DaySettings DEFAULTS = new DaySettings(Lags.FULL, VineStructure.REGULAR, 5);

  public DaySettings {
    if (window < 0 || window > MAX_WINDOW) {
      throw new BadInputException(
          "the window is 0 to " + MAX_WINDOW + " days on either side, not " + window);
    }
  }
}
