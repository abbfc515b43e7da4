package org.freshet.messages.flood;

import java.util.List;
import org.freshet.messages.Fingerprint;
import org.freshet.messages.Json;
import org.freshet.messages.Snapshot;
import org.freshet.messages.settings.AnalysisSettings;
import org.jspecify.annotations.Nullable;

/**
 * A gauge's floods, or a table's events: all that a fit depends on.
 *
 * @param variables what the model describes, each with one value an event
 * @param events the floods behind the variables; empty for a table
 * @param problem why the series cannot be assessed, or null if it can
 */
public record FloodSeries(
    int schema,
    String gauge,
    String fingerprint,
    AnalysisSettings settings,
    double eventsPerYear,
    List<Variable> variables,
    List<Flood> events,
    List<SkippedYear> skipped,
    List<String> warnings,
    @Nullable Obstacle problem)
    implements Snapshot {

  /** A water year that gave no flood, named by the calendar year in which it ends. */
  public record SkippedYear(int year, String reason) {}

  /**
   * What stands in the way of an assessment.
   *
   * @param collecting whether more readings alone can remove it
   */
  public record Obstacle(String reason, boolean collecting) {}

  /** A series with its fingerprint, which covers everything but the gauge's id. */
  public static FloodSeries of(
      String gauge,
      AnalysisSettings settings,
      double eventsPerYear,
      List<Variable> variables,
      List<Flood> events,
      List<SkippedYear> skipped,
      List<String> warnings,
      @Nullable Obstacle problem) {
    String fingerprint =
        Fingerprint.of(
            settings,
            eventsPerYear,
            variables,
            events,
            skipped,
            warnings,
            problem == null ? "" : problem);
    return new FloodSeries(
        Json.SCHEMA,
        gauge,
        fingerprint,
        settings,
        eventsPerYear,
        variables,
        events,
        skipped,
        warnings,
        problem);
  }

  /** The number of events. */
  public int size() {
    return variables.isEmpty() ? 0 : variables.get(0).values().size();
  }

  /**
   * The seed of all work on this series. It depends on the values and the seed setting alone, so
   * asking for another return period does not move the others.
   */
  public long seed() {
    return Fingerprint.seed(
        variables.stream().map(Variable::values).toList(), settings.model().seed());
  }
}
