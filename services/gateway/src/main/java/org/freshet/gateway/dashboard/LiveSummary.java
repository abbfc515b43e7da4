package org.freshet.gateway.dashboard;

import java.time.Instant;
import java.util.Map;
import org.freshet.messages.flood.Trend;
import org.freshet.messages.live.LiveRisk;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.messages.risk.OpenInterval;
import org.freshet.messages.settings.AlertLevel;
import org.freshet.messages.settings.LevelMarks;

/** A {@link LiveRisk} without its flood's track and its notes. */
record LiveSummary(
    String fingerprint,
    ReadingTime time,
    double discharge,
    Trend trend,
    AlertLevel level,
    AlertLevel peakLevel,
    Instant staleAt,
    boolean flooding,
    String scenario,
    Map<String, OpenInterval> returnPeriods,
    LevelMarks alertFlows,
    boolean modelOutdated) {

  static LiveSummary of(LiveRisk risk) {
    return new LiveSummary(
        risk.fingerprint(),
        risk.time(),
        risk.discharge(),
        risk.trend(),
        risk.level(),
        risk.peakLevel(),
        risk.staleAt(),
        risk.flood() != null,
        risk.scenario(),
        risk.returnPeriods(),
        risk.alertFlows(),
        risk.modelOutdated());
  }
}
