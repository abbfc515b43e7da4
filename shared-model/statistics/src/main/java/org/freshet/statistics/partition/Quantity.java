package org.freshet.statistics.partition;

import java.util.Locale;
import org.freshet.statistics.Names;

/** The kinds of risk figure whose uncertainty can be split. */
public enum Quantity {
  FAILURE_PROBABILITY,
  RETURN_PERIOD,
  /** To base 10. A few extreme draws cannot take over its variance, as they do the period's. */
  LOG_RETURN_PERIOD,
  RETURN_LEVEL;

  /** The name in documents and options. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static Quantity named(String id) {
    return Names.choose("response", id, values(), Quantity::id);
  }
}
