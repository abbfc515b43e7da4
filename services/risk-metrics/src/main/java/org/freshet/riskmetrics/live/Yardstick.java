package org.freshet.riskmetrics.live;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.freshet.messages.flood.FloodStatus;
import org.freshet.messages.flood.RunningFlood;
import org.freshet.messages.risk.OpenInterval;
import org.freshet.messages.settings.AlertLevel;
import org.freshet.messages.settings.AlertSettings;
import org.freshet.messages.settings.GaugeSettings;
import org.freshet.messages.settings.LevelMarks;
import org.freshet.statistics.Figures;
import org.freshet.statistics.Interval;
import org.jspecify.annotations.Nullable;

/**
 * What a gauge's floods are judged by: its settings, and its model if it has one that suits them.
 *
 * @param peaks the model's peak at each level's return period
 * @param rarity loads the model's draws
 */
record Yardstick(
    GaugeSettings settings,
    LiveModel.@Nullable Summary model,
    LevelMarks peaks,
    Supplier<Rarity> rarity) {

  String fingerprint() {
    return model == null ? "" : model.fingerprint();
  }

  String scenario() {
    String chosen = settings.alert().alertScenario();
    return model == null ? chosen : model.scenario(chosen).id(model.variables());
  }

  LevelMarks alertFlows() {
    return settings.alert().alertFlows().orElse(peaks);
  }

  boolean isOutdatedBy(FloodStatus status) {
    return model != null && !model.fingerprint().equals(status.fingerprint());
  }

  /** The level of a flood, whose return period is 0 if it is not known. */
  AlertLevel level(double highestReading, double returnPeriod) {
    AlertSettings alert = settings.alert();
    return alert
        .alertFlows()
        .reachedBy(highestReading)
        .max(alert.alertPeriods().reachedBy(returnPeriod));
  }

  /** The level whose flow a peak reaches, unless the peak sets the level anyway. */
  AlertLevel levelOfPeak(double peak) {
    return scenario().equals("peak") ? AlertLevel.NORMAL : alertFlows().reachedBy(peak);
  }

  /** A running flood's return period under the scenario that sets the level; 0 if it has none. */
  double returnPeriod(RunningFlood flood) {
    Interval years = returnPeriods(flood).get(scenario());
    return years == null ? 0 : years.estimate();
  }

  /** A running flood's level and return periods. */
  Verdict judge(@Nullable RunningFlood flood) {
    if (flood == null) {
      return new Verdict(AlertLevel.NORMAL, Map.of());
    }
    Map<String, OpenInterval> periods = new LinkedHashMap<>();
    returnPeriods(flood).forEach((name, years) -> periods.put(name, OpenInterval.of(years)));
    return new Verdict(level(flood.highestReading(), returnPeriod(flood)), periods);
  }

  /** An 'or' return period is never above the volume's, and the volume lags the peak by days. */
  Optional<String> understatement(RunningFlood flood, AlertLevel level) {
    Interval peak = returnPeriods(flood).get("peak");
    AlertLevel byPeak = levelOfPeak(flood.peak());
    if (peak == null || !byPeak.above(level)) {
      return Optional.empty();
    }
    return Optional.of(
        "The peak alone is at the "
            + byPeak.id().toUpperCase(Locale.ROOT)
            + " level: "
            + (Double.isFinite(peak.estimate())
                ? "about " + Figures.significant(peak.estimate(), 2) + " years."
                : OpenInterval.BEYOND_RANGE + "."));
  }

  private Map<String, Interval> returnPeriods(RunningFlood flood) {
    return model == null || !model.covers(flood.peak())
        ? Map.of()
        : rarity
            .get()
            .returnPeriods(
                model.event(
                    flood.peak(), flood.volume(), flood.duration(), flood.highestReading()));
  }

  /** How serious a flood is, and its return periods by scenario. */
  record Verdict(AlertLevel level, Map<String, OpenInterval> returnPeriods) {}

  /** What a reader should know of the model behind a result. */
  List<String> notes(FloodStatus status) {
    if (model == null) {
      return List.of(
          settings.alert().alertFlows().marks().isEmpty()
              ? "There is no model for these settings yet and no fixed alert flow, so no flood can"
                  + " raise the level."
              : "There is no model for these settings yet, so only fixed flows set the level.");
    }
    List<String> notes = new ArrayList<>();
    if (isOutdatedBy(status)) {
      notes.add("The floods have changed since the model was fitted.");
    }
    if (!model.converged()) {
      notes.add("The model's fit did not converge, so its return periods are unreliable.");
    }
    if (!scenario().equals(settings.alert().alertScenario()) && model.variables().size() > 1) {
      notes.add(
          "The '"
              + settings.alert().alertScenario()
              + "' scenario cannot judge a running flood under this model, so '"
              + scenario()
              + "' sets the level.");
    }
    return notes;
  }
}
