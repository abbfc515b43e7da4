package org.freshet.simulation.day;

import java.util.Locale;
import org.freshet.statistics.Names;

/** Which of yesterday's flows a day's vine holds beside today's (Yu et al.). */
public enum Lags {
  /** That of the gauge with the highest lag-one tau: the reduced-dimension vine. */
  RDV,
  /** All of them. */
  FULL,
  /** None, so that one day is independent of the next. */
  SPATIAL;

  public static Lags named(String name) {
    return Names.choose("model", name, values(), Lags::id);
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
