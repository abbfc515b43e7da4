package org.freshet.simulation.trace;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.freshet.simulation.day.DayMargin;
import org.freshet.statistics.Figures;

/** The recorded flows from which traces set out, as probabilities under that day's margins. */
public final class Start {
  /** A flow beyond this probability from either end lies where the record says little. */
  private static final double RARE = 1e-3;

  /** A flood keeps its rank this far into the tail, so that its recession starts from it. */
  private static final double RAREST_FLOOD = 1e-6;

  private final double[] probabilities;
  private final List<String> warnings = new ArrayList<>();

  public Start(List<String> gauges, LocalDate date, double[] flows, List<DayMargin> margins) {
    probabilities = new double[flows.length];
    for (int gauge = 0; gauge < flows.length; gauge++) {
      double p = margins.get(gauge).probability(flows[gauge]);
      probabilities[gauge] = Math.max(RARE, Math.min(1 - RAREST_FLOOD, p));
      if (p < RARE || p > 1 - RARE) {
        warnings.add(
            ("the flow of %s m³/s at %s on %s is one that the model expects on under 1 day in 1,000 at that time of year,"
                    + " so the first days after it are an extrapolation")
                .formatted(Figures.significant(flows[gauge], 4), gauges.get(gauge), date));
      }
    }
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  double[] probabilities() {
    return probabilities.clone();
  }
}
