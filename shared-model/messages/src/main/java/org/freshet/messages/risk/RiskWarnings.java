package org.freshet.messages.risk;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freshet.statistics.Figures;
import org.freshet.statistics.risk.PooledRisk;

/** Warnings about asking a model more than it knows. */
final class RiskWarnings {
  /** A return period of more than this many record lengths is far beyond the record. */
  private static final int RECORD_LENGTHS = 2;

  private static final String EXTRAPOLATION = "Far beyond the record: ";
  private static final String IMPOSSIBLE = "Design events that cannot occur: ";

  private RiskWarnings() {}

  /** Warns if the longest of the return periods in a result is far beyond the record. */
  static Optional<String> ofExtrapolation(double longestPeriod, double recordYears) {
    if (!(longestPeriod > RECORD_LENGTHS * recordYears)) {
      return Optional.empty();
    }
    return Optional.of(
        EXTRAPOLATION
            + "return periods over "
            + Math.round(RECORD_LENGTHS * recordYears)
            + " years are more than twice the "
            + Math.round(recordYears)
            + " years observed, and rest on the shape of the fitted tail.");
  }

  /** Names the design events that no flood can be like, with the reason for the first. */
  static Optional<String> ofImpossible(List<DesignEvent> events, ObservedFloods floods) {
    Map<String, String> reasons = new LinkedHashMap<>();
    for (DesignEvent event : events) {
      String years = Figures.significant(event.returnPeriod(), 7);
      String name = years + "-year " + event.scenario() + " " + event.method();
      floods
          .impossibility(event.peak(), event.volume())
          .ifPresent(reason -> reasons.putIfAbsent(name, reason));
    }
    String names = String.join(", ", reasons.keySet());
    return reasons.values().stream()
        .findFirst()
        .map(reason -> IMPOSSIBLE + names + ". In the first, " + reason + ".");
  }

  /** An assessment's warnings, less those about the return periods that it happened to list. */
  static List<String> inherited(List<String> warnings) {
    return warnings.stream()
        .filter(warning -> !warning.startsWith(EXTRAPOLATION) && !warning.startsWith(IMPOSSIBLE))
        .toList();
  }

  /** Warns if the value lies outside the variable's range in 5% of the draws or more. */
  static Optional<String> ofRange(PooledRisk pool, int variable, double value) {
    double[] tails = pool.each(model -> model.margins().get(variable).survival(value));
    double above = (double) Arrays.stream(tails).filter(q -> q == 0).count() / tails.length;
    double below = (double) Arrays.stream(tails).filter(q -> q == 1).count() / tails.length;
    String start = pool.variables().get(variable) + ": " + Figures.significant(value, 6) + " is ";
    if (above >= 0.05) {
      return Optional.of(
          start
              + OpenInterval.BEYOND_RANGE
              + (above < 1 ? " in " + Figures.percent(above) + " of its draws" : "")
              + ". The fitted tail ends below it, which does not make it impossible.");
    }
    if (below >= 0.5) {
      return Optional.of(
          start
              + "below the model's range. Every modelled event exceeds it, and smaller events are"
              + " not counted, so it may be passed more often than shown.");
    }
    return Optional.empty();
  }
}
