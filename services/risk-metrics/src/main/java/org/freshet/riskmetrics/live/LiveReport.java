package org.freshet.riskmetrics.live;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.freshet.hydrology.StepGrid;
import org.freshet.messages.Json;
import org.freshet.messages.flood.FloodStatus;
import org.freshet.messages.flood.RunningFlood;
import org.freshet.messages.live.LiveRisk;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.messages.settings.AlertLevel;

/** Puts a judged status into the form in which users read it. */
final class LiveReport {
  private LiveReport() {}

  /**
   * The live risk of a status that has a newest reading.
   *
   * @param standing the level of the highest alert that stands
   */
  static LiveRisk of(
      FloodStatus status, Yardstick yardstick, Yardstick.Verdict verdict, AlertLevel standing) {
    FloodStatus.Newest newest = requireNonNull(status.newest());
    List<String> notes = new ArrayList<>(yardstick.notes(status));
    verdict.understatement().ifPresent(notes::add);
    RunningFlood flood = status.flood();
    if (flood != null) {
      notes.addAll(floodNotes(flood, newest.time(), yardstick));
    }
    return new LiveRisk(
        Json.SCHEMA,
        status.gauge(),
        yardstick.fingerprint(),
        newest.time(),
        newest.discharge(),
        newest.trend(),
        verdict.level().max(standing),
        false,
        newest.staleAt(),
        flood,
        verdict.returnPeriods(),
        yardstick.scenario(),
        yardstick.alertFlows(),
        yardstick.isOutdatedBy(status),
        notes);
  }

  private static List<String> floodNotes(
      RunningFlood flood, ReadingTime time, Yardstick yardstick) {
    List<String> notes = new ArrayList<>();
    LiveModel.Summary model = yardstick.model();
    boolean daily = time instanceof ReadingTime.Day;
    if (model != null) {
      notes.add(
          "The flood is still running and is not in the model. It is at least this rare, except by"
              + " the conditional scenarios.");
      if (model.instantaneous()) {
        notes.add(
            "The model describes instantaneous peaks and judges the highest reading"
                + (daily ? ", which as a daily mean understates the peak." : "."));
      } else if (!daily) {
        StepGrid grid = StepGrid.of(model.measuredBy());
        notes.add(
            "The peak is the greatest running "
                + grid.meanName()
                + (grid.isDaily() ? ", which runs some 10% above a calendar day's mean." : "."));
      }
    }
    if (flood.gaps()) {
      notes.add("Readings are missing, so the flood may be greater than measured.");
    }
    return notes;
  }
}
