package org.freshet.simulation.trace;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Simulated flows beside those recorded on the same calendar days of every year.
 *
 * @param largestTauError the greatest difference in any tau, between gauges or between days; null
 *     for conditional traces, which lack the differences between years that raise the record's taus
 */
public record SimulationReport(
    String model,
    String structure,
    int window,
    LocalDate start,
    int days,
    int traces,
    boolean conditional,
    List<GaugeCheck> gauges,
    List<PairCheck> pairs,
    @Nullable Double largestTauError,
    List<String> warnings) {

  /**
   * One gauge.
   *
   * @param margins the number of calendar days on which each family was chosen
   */
  public record GaugeCheck(
      String gauge, Map<String, Integer> margins, Summary observed, Summary simulated) {}

  /**
   * Daily flows in m³/s.
   *
   * @param quantiles by non-exceedance probability
   * @param lagTau Kendall's tau between one day and the next; null for a single day
   */
  public record Summary(
      double mean,
      double sd,
      double skew,
      Map<String, Double> quantiles,
      @Nullable Double lagTau) {}

  /** Kendall's tau between two gauges on the same day. */
  public record PairCheck(List<String> pair, double observed, double simulated) {}
}
