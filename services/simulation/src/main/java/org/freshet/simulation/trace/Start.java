package org.freshet.simulation.trace;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.freshet.simulation.day.DayMargin;
import org.freshet.statistics.Figures;

/**
 * The recorded flows from which traces set out, as probabilities under that day's margins.
 *
 * <p>A flow far out in a tail starts from the edge of what the vines have seen. From further out, a
 * tail-dependent chain would carry one gauge's extreme rank into another's heavier tail, and a
 * record flood would grow for days. The rest of such a flow is carried as a factor that fades.
 */
public final class Start {
  /** About the rarest rank in a day's sample. */
  private static final double RARE = 1e-3;

  /** The share of a factor's logarithm that is left after a day. */
  private static final double FADING = 0.5;

  private final double[] probabilities;
  private final double[] factors;
  private final List<String> warnings = new ArrayList<>();

  public Start(List<String> gauges, LocalDate date, double[] flows, List<DayMargin> margins) {
    probabilities = new double[flows.length];
    factors = new double[flows.length];
    for (int gauge = 0; gauge < flows.length; gauge++) {
      double p = margins.get(gauge).probability(flows[gauge]);
      probabilities[gauge] = Math.max(RARE, Math.min(1 - RARE, p));
      factors[gauge] = 1;
      if (p < RARE || p > 1 - RARE) {
        double edge = margins.get(gauge).flow(probabilities[gauge]);
        factors[gauge] = edge > 0 && flows[gauge] > 0 ? flows[gauge] / edge : 1;
        warnings.add(
            ("the flow of %s m³/s at %s on %s is one that the model expects on under 1 day in 1,000 at that time of year,"
                    + " so the days after it are an extrapolation, and may rise or fall erratically at any gauge")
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

  /** What a gauge's flow is multiplied by on a day of a trace, counted from 0. */
  double factor(int gauge, int day) {
    return factors[gauge] == 1 ? 1 : Math.pow(factors[gauge], Math.pow(FADING, day + 1));
  }
}
