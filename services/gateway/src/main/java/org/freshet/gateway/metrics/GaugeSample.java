package org.freshet.gateway.metrics;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import org.freshet.messages.live.LiveRisk;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.messages.risk.OpenInterval;
import org.freshet.messages.settings.AlertLevel;
import org.jspecify.annotations.Nullable;

/**
 * What the metrics need of a gauge's live risk.
 *
 * @param returnPeriod under the scenario that sets the level; null without a flood or a model
 */
record GaugeSample(
    ReadingTime time,
    double flow,
    AlertLevel level,
    Instant staleAt,
    String scenario,
    @Nullable OpenInterval returnPeriod) {

  static GaugeSample of(LiveRisk risk) {
    return new GaugeSample(
        risk.time(),
        risk.discharge(),
        risk.level(),
        risk.staleAt(),
        risk.scenario(),
        risk.returnPeriods().get(risk.scenario()));
  }

  /** A daily mean ages from the end of its day, before which nobody could have known it. */
  double ageInSeconds(Instant now, ZoneId zone) {
    Instant complete =
        time instanceof ReadingTime.Day day
            ? day.date().plusDays(1).atStartOfDay(zone).toInstant()
            : time.start(zone);
    return Math.max(0, Duration.between(complete, now).toSeconds());
  }
}
