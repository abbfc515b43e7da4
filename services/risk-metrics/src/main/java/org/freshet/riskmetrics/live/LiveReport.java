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
    AlertLevel level = verdict.level().max(standing);
    RunningFlood flood = status.flood();
    List<String> notes = new ArrayList<>();
    if (flood != null) {
      yardstick.understatement(flood, level).ifPresent(notes::add);
    }
    if (status.future() != null) {
      notes.add(
          "The reading of "
              + status.future()
              + " lies in the future and is passed over. Withdraw it if its date is wrong.");
    }
    notes.addAll(yardstick.notes(status));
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
        level,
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
    if (model != null && !model.covers(flood.peak())) {
      notes.add("The peak is not over the model's threshold, so the flood has no return period.");
    } else if (model != null) {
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
    if (flood.volumeHeld()) {
      notes.add(
          "The volume is the greatest that the flood has had. The rise with the highest peak now"
              + " holds less, so return periods that use the volume may be too long.");
    }
    if (flood.gaps()) {
      notes.add("Readings are missing, so the flood may be greater than measured.");
    }
    return notes;
  }
}
