package org.freshet.messages.flood;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A gauge's daily mean flows within one calendar year.
 *
 * @param flows in m³/s, one a day from the first; null where a day has none
 */
public record DailyFlows(int schema, String gauge, LocalDate first, List<@Nullable Double> flows) {

  /** The key of a gauge's year. */
  public static String key(String gauge, int year) {
    return gauge + "|" + year;
  }
}
