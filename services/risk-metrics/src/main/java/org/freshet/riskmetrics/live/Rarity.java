package org.freshet.riskmetrics.live;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freshet.statistics.Interval;
import org.freshet.statistics.risk.PooledRisk;
import org.freshet.statistics.risk.Scenario;

/**
 * Return periods under a model, from as many of its draws as there is time for. A reading must be
 * judged in milliseconds, and a Kendall probability costs a quadrature for each draw.
 */
final class Rarity {
  private static final int MOST_DRAWS = 201;
  private static final int FEWEST_DRAWS = 11;

  /** The work that one scenario of one reading may take, in the units of {@link #cost}. */
  private static final int READING_BUDGET = 2_000;

  private final List<String> variables;
  private final PooledRisk risk;
  private final Map<Integer, PooledRisk> thinned = new HashMap<>();
  private List<Double> lastEvent = List.of();
  private Map<String, Interval> lastPeriods = Map.of();

  Rarity(PooledRisk pool) {
    variables = pool.variables();
    risk = pool.thinned(MOST_DRAWS);
  }

  double eventsPerYear() {
    return risk.eventsPerYear();
  }

  /** Roughly what one probability of one draw costs, against that of a two-variable copula. */
  int cost(Scenario scenario) {
    boolean kendall = scenario == Scenario.KENDALL || scenario == Scenario.SURVIVAL_KENDALL;
    if (variables.size() == 3 && !scenario.isMarginal()) {
      return kendall ? 1_500 : 30;
    }
    return kendall ? 20 : 1;
  }

  /** An event's return period under every scenario that the model has, in their order. */
  Map<String, Interval> returnPeriods(List<Double> event) {
    if (!event.equals(lastEvent)) {
      Map<String, Interval> periods = new LinkedHashMap<>();
      for (Scenario scenario : Scenario.of(variables)) {
        int draws = Math.max(READING_BUDGET / cost(scenario), FEWEST_DRAWS);
        periods.put(scenario.id(variables), returnPeriod(scenario, event, draws));
      }
      lastPeriods = periods;
      lastEvent = event;
    }
    return lastPeriods;
  }

  Interval returnPeriod(Scenario scenario, List<Double> event, int draws) {
    return thinned
        .computeIfAbsent(Math.min(draws, MOST_DRAWS), risk::thinned)
        .exceedance(scenario, event.stream().mapToDouble(Double::doubleValue).toArray())
        .returnPeriod();
  }
}
