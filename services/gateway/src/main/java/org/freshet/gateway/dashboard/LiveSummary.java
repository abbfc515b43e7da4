package org.freshet.gateway.dashboard;

import java.time.Instant;
import java.util.Map;
import org.freshet.messages.flood.Trend;
import org.freshet.messages.live.LiveRisk;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.messages.risk.OpenInterval;
import org.freshet.messages.settings.AlertLevel;

/** A {@link LiveRisk} without its flood's track and its notes. */
record LiveSummary(
    ReadingTime time,
    double discharge,
    Trend trend,
    AlertLevel level,
    Instant staleAt,
    boolean flooding,
    String scenario,
    Map<String, OpenInterval> returnPeriods) {

  static LiveSummary of(LiveRisk risk) {
    return new LiveSummary(
        risk.time(),
        risk.discharge(),
        risk.trend(),
        risk.level(),
        risk.staleAt(),
        risk.flood() != null,
        risk.scenario(),
        risk.returnPeriods());
  }
}
