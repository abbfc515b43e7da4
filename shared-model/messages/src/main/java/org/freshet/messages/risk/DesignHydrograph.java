package org.freshet.messages.risk;

import java.util.List;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.statistics.Figures;

/**
 * An observed flood scaled to a design event.
 *
 * @param volume the event's, in hm³
 * @param baseflow the hm³ that the flows hold beside that volume, where the gauge's volumes leave
 *     baseflow out
 * @param shapeOf the peak time of the observed flood
 * @param discharge total flows in m³/s at 0, 1, 2 ... steps, to be joined by straight lines
 */
public record DesignHydrograph(
    String gauge,
    double peak,
    double volume,
    double baseflow,
    ReadingTime shapeOf,
    double stepHours,
    List<Double> discharge,
    List<String> warnings) {

  /** The columns {@code hours} and {@code discharge}. */
  public String csv() {
    StringBuilder csv = new StringBuilder("hours,discharge\n");
    for (int i = 0; i < discharge.size(); i++) {
      csv.append(Figures.significant(i * stepHours, 8))
          .append(',')
          .append(Figures.significant(discharge.get(i), 7))
          .append('\n');
    }
    return csv.toString();
  }
}
