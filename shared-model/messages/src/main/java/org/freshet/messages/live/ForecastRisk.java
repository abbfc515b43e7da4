package org.freshet.messages.live;

import java.time.Instant;
import java.util.List;
import org.freshet.messages.Snapshot;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.messages.settings.AlertLevel;
import org.freshet.statistics.Interval;

/**
 * The chances that an ensemble forecast gives, each member being joined to the observed flow.
 *
 * @param fingerprint that of the floods behind the model; empty while there is none
 * @param observedUntil the time of the newest reading, after which the forecast is used
 * @param scenario the one whose return periods are counted
 * @param leads in time order; empty once the readings have overtaken the forecast
 */
public record ForecastRisk(
    int schema,
    String gauge,
    String fingerprint,
    Instant issued,
    ReadingTime observedUntil,
    int members,
    String scenario,
    List<Lead> leads,
    List<String> notes)
    implements Snapshot {

  /**
   * One step of the forecast. Each chance is the share of members whose flood has got so far by the
   * step's end.
   *
   * @param time the step's date, or the moment at which it starts
   * @param leadHours from the issue to the step's end, or to the forecast's if that is sooner
   * @param discharge the median and the 90% bounds of the members' flows, in m³/s
   * @param returnPeriods empty without a model
   * @param levels the levels that can be judged
   */
  public record Lead(
      ReadingTime time,
      double leadHours,
      Interval discharge,
      List<PeriodChance> returnPeriods,
      List<LevelChance> levels) {}

  /** The chance of passing a return period, in years. */
  public record PeriodChance(double returnPeriod, double probability) {}

  /** The chance of reaching an alert level or a higher one. */
  public record LevelChance(AlertLevel level, double probability) {}
}
