package org.freshet.messages.live;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.freshet.messages.Snapshot;
import org.freshet.messages.flood.RunningFlood;
import org.freshet.messages.flood.Trend;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.messages.risk.OpenInterval;
import org.freshet.messages.settings.AlertLevel;
import org.freshet.messages.settings.LevelMarks;
import org.jspecify.annotations.Nullable;

/**
 * A gauge's newest reading, judged by its latest model and its alert settings.
 *
 * @param fingerprint that of the floods behind the model; empty while there is none
 * @param discharge in m³/s
 * @param level never below that of an alert which stands
 * @param stale whether the gauge has gone silent. It depends on the clock: see {@link #at}
 * @param flood null unless one is running
 * @param returnPeriods of the running flood so far, in years by scenario; empty without a flood or
 *     a model. All but the conditional ones are lower bounds
 * @param scenario the one whose return period sets the level
 * @param alertFlows each level's flow in m³/s: its fixed flow, or else the peak that has its return
 *     period
 * @param modelOutdated whether the floods have changed since the model was fitted
 * @param notes what a reader should know about these figures
 */
public record LiveRisk(
    int schema,
    String gauge,
    String fingerprint,
    ReadingTime time,
    double discharge,
    Trend trend,
    AlertLevel level,
    boolean stale,
    Instant staleAt,
    @Nullable RunningFlood flood,
    Map<String, OpenInterval> returnPeriods,
    String scenario,
    LevelMarks alertFlows,
    boolean modelOutdated,
    List<String> notes)
    implements Snapshot {

  /**
   * The level, or a higher one whose flow the flood's peak has reached. A joint return period lags
   * a sharp peak by days, so whoever shows the level must show this too when it is higher.
   */
  @JsonProperty
  public AlertLevel peakLevel() {
    return flood == null || scenario.equals("peak")
        ? level
        : level.max(alertFlows.reachedBy(flood.peak()));
  }

  /** This as it stands at a later time. Whoever serves it must call this. */
  public LiveRisk at(Instant now) {
    return new LiveRisk(
        schema,
        gauge,
        fingerprint,
        time,
        discharge,
        trend,
        level,
        now.isAfter(staleAt),
        staleAt,
        flood,
        returnPeriods,
        scenario,
        alertFlows,
        modelOutdated,
        notes);
  }
}
