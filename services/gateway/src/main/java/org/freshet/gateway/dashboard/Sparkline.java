package org.freshet.gateway.dashboard;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.freshet.messages.flood.FloodStatus.RecentFlows;
import org.jspecify.annotations.Nullable;

/**
 * A gauge's recent flows, few enough to send for every gauge at once.
 *
 * @param hours the time that the flows cover
 * @param flows in m³/s; each is the greatest of its steps, so that no peak is lost
 */
record Sparkline(double hours, List<@Nullable Double> flows) {
  static final int MOST_POINTS = 40;
  static final Sparkline EMPTY = new Sparkline(0, List.of());

  static Sparkline of(@Nullable RecentFlows recent) {
    if (recent == null || recent.flows().isEmpty()) {
      return EMPTY;
    }
    List<@Nullable Double> steps = new ArrayList<>(recent.flows());
    if (steps.get(steps.size() - 1) == null) {
      steps.set(steps.size() - 1, recent.meanSoFar());
    }
    int points = Math.min(MOST_POINTS, steps.size());
    List<@Nullable Double> flows = new ArrayList<>();
    for (int i = 0; i < points; i++) {
      flows.add(
          greatest(steps.subList(i * steps.size() / points, (i + 1) * steps.size() / points)));
    }
    Duration span = recent.step().multipliedBy(steps.size());
    return new Sparkline(span.toMinutes() / 60.0, flows);
  }

  private static @Nullable Double greatest(List<@Nullable Double> flows) {
    Double greatest = null;
    for (Double flow : flows) {
      if (flow != null && (greatest == null || flow > greatest)) {
        greatest = flow;
      }
    }
    return greatest;
  }
}
