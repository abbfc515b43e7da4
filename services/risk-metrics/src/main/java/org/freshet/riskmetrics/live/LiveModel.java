package org.freshet.riskmetrics.live;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.model.JointModels;
import org.freshet.messages.model.ModelDocument;
import org.freshet.messages.settings.FloodSettings;
import org.freshet.messages.settings.LevelMarks;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.risk.PooledRisk;
import org.freshet.statistics.risk.Recurrence;
import org.freshet.statistics.risk.Scenario;
import org.jspecify.annotations.Nullable;

/** What live risk keeps of a gauge's joint models. */
record LiveModel(Summary summary, List<ModelDocument> pooled) {

  /**
   * All but the draws, which only a flood or a forecast needs.
   *
   * @param measuredBy the settings under which the model's floods were measured
   * @param instantaneous whether its peaks are an agency's annual peaks, and not means over a step
   * @param threshold the flow that every peak behind it passed; null under annual sampling
   */
  record Summary(
      String fingerprint,
      FloodSettings measuredBy,
      List<String> variables,
      boolean instantaneous,
      @Nullable Double threshold,
      boolean converged) {
    /**
     * Whether a flood with this peak is one of the model's events. A lesser one would be given the
     * time between events as its return period, however common it is.
     */
    boolean covers(double peak) {
      return threshold == null || peak > threshold;
    }

    /** Whether a flood measured under these settings is of the kind that the model describes. */
    boolean suits(FloodSettings settings) {
      return instantaneous
          || (settings.step().equals(measuredBy.step())
              && settings.window().equals(measuredBy.window())
              && settings.baseflow().equals(measuredBy.baseflow()));
    }

    /**
     * The named scenario, or the nearest that can set a level. A running flood is short until it is
     * nearly over, so 'or' and 'kendall' with duration would stay calm through the highest peak.
     */
    Scenario scenario(String name) {
      List<Scenario> usable = new ArrayList<>(Scenario.of(variables));
      if (variables.contains("duration")) {
        usable.removeAll(List.of(Scenario.OR, Scenario.KENDALL));
      }
      return Stream.of(name, "or", "peak", "volume")
          .flatMap(id -> usable.stream().filter(scenario -> scenario.id(variables).equals(id)))
          .findFirst()
          .orElse(Scenario.FIRST);
    }

    /** A flood's measures in the order of the model's variables. */
    List<Double> event(double peak, double volume, double duration, double highestReading) {
      return variables.stream()
          .map(
              variable ->
                  switch (variable) {
                    case "peak" -> instantaneous ? highestReading : peak;
                    case "volume" -> volume;
                    default -> duration;
                  })
          .toList();
    }
  }

  static LiveModel of(JointModels models) {
    FloodSeries series = models.series();
    List<String> variables = models.model().toModel().variables();
    if (!List.of("peak", "volume", "duration").containsAll(variables)) {
      throw new BadInputException("variables: " + variables + " are not the measures of a flood");
    }
    return new LiveModel(
        new Summary(
            series.fingerprint(),
            series.settings().flood(),
            variables,
            series.events().stream().anyMatch(flood -> flood.volume() == null),
            series.variables().stream()
                .flatMap(variable -> Stream.ofNullable(variable.threshold()))
                .findFirst()
                .orElse(null),
            models.diagnostics().converged()),
        models.pooled());
  }

  PooledRisk risk() {
    return PooledRisk.of(pooled.stream().map(ModelDocument::toDraws).toList());
  }

  /** The peak that has each level's return period, where the model has such a peak. */
  LevelMarks peaksOf(LevelMarks periods) {
    PooledRisk risk = risk();
    return new LevelMarks(
        peakOf(risk, periods.watch()),
        peakOf(risk, periods.warning()),
        peakOf(risk, periods.severe()));
  }

  private @Nullable Double peakOf(PooledRisk risk, @Nullable Double years) {
    int peak = summary.variables().indexOf("peak");
    if (peak < 0 || years == null || !Recurrence.exists(risk.eventsPerYear(), years)) {
      return null;
    }
    return risk.returnLevel(peak, years).estimate();
  }
}
