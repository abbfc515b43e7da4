package org.freshet.statistics.partition;

import java.util.Arrays;
import java.util.Locale;
import org.freshet.statistics.BadInputException;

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
    for (Quantity quantity : values()) {
      if (quantity.id().equals(id)) {
        return quantity;
      }
    }
    throw BadInputException.unknown(
        "response", id, Arrays.stream(values()).map(Quantity::id).toList());
  }
}
