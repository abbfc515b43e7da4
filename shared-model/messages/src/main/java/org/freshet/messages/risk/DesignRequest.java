package org.freshet.messages.risk;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.freshet.messages.settings.RiskSettings;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * What to work out for one return period.
 *
 * @param scenarios whose isolines and design events are wanted; none means all
 * @param methods of choosing design events; none means all
 * @param given the value at which a conditional event holds a variable, in place of its return
 *     level
 * @param ensemble the number of events in an ensemble
 * @param points on each isoline; 0 leaves the isolines out
 */
public record DesignRequest(
    double returnPeriod,
    List<Double> serviceYears,
    List<String> scenarios,
    List<String> methods,
    Map<String, Double> given,
    int ensemble,
    int points,
    @Nullable StructureDocument structure) {
  public static final int DEFAULT_ENSEMBLE = 10;
  public static final int DEFAULT_POINTS = 41;
  private static final int MOST = 200;

  public DesignRequest {
    serviceYears =
        new RiskSettings(RiskSettings.DEFAULTS.returnPeriods(), serviceYears).serviceYears();
    scenarios = scenarios.stream().distinct().toList();
    methods = methods.stream().distinct().toList();
    given = new TreeMap<>(given);
    if (ensemble < 1 || ensemble > MOST) {
      throw new BadInputException("ensemble: must be 1 to " + MOST + " events, not " + ensemble);
    }
    if (points != 0 && (points < 3 || points > MOST)) {
      throw new BadInputException("points: must be 0, or 3 to " + MOST + ", not " + points);
    }
  }

  /** Every scenario and method, for the default service lives. */
  public static DesignRequest of(double returnPeriod) {
    return of(returnPeriod, List.of(), List.of());
  }

  /** These scenarios and methods, for the default service lives. */
  public static DesignRequest of(
      double returnPeriod, List<String> scenarios, List<String> methods) {
    return new DesignRequest(
        returnPeriod,
        RiskSettings.DEFAULTS.serviceYears(),
        scenarios,
        methods,
        Map.of(),
        DEFAULT_ENSEMBLE,
        DEFAULT_POINTS,
        null);
  }
}
