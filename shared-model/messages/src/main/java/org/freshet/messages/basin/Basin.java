package org.freshet.messages.basin;

import java.util.Collections;
import java.util.List;
import org.freshet.messages.GaugeId;
import org.freshet.statistics.BadInputException;

/** Gauges whose flows are modelled together. The basin's id is the message's key. */
public record Basin(List<String> gauges) {
  /** The most gauges in a basin: their flows of two days fill the largest vine. */
  public static final int MAX_GAUGES = 32;

  public Basin {
    if (gauges.size() < 2 || gauges.size() > MAX_GAUGES) {
      throw new BadInputException(
          "a basin has 2 to " + MAX_GAUGES + " gauges, and this has " + gauges.size());
    }
    for (String gauge : gauges) {
      if (Collections.frequency(gauges, GaugeId.check(gauge)) > 1) {
        throw new BadInputException("the gauge '" + gauge + "' is named twice");
      }
    }
    gauges = List.copyOf(gauges);
  }
}
