package org.freshet.messages;

import java.util.Locale;

/** Every topic, and how long it keeps its messages. */
public enum Topic {
  READINGS(Retention.INPUT_LOG),
  FORECASTS(Retention.INPUT_LOG),
  GAUGES(Retention.INPUT_TABLE),
  BASINS(Retention.INPUT_TABLE),
  FLOOD_SERIES(Retention.SNAPSHOTS),
  FLOOD_STATUS(Retention.SNAPSHOTS),
  DAILY_FLOWS(Retention.SNAPSHOTS),
  MARGINAL_FITS(Retention.SNAPSHOTS),
  JOINT_MODELS(Retention.SNAPSHOTS),
  ASSESSMENTS(Retention.SNAPSHOTS),
  PARTITIONS(Retention.SNAPSHOTS),
  LIVE_RISK(Retention.SNAPSHOTS),
  FORECAST_RISK(Retention.SNAPSHOTS),
  BASIN_MODELS(Retention.SNAPSHOTS),
  SYNCHRONY(Retention.SNAPSHOTS),
  OUTLOOKS(Retention.SNAPSHOTS),
  PROBLEMS(Retention.SNAPSHOTS),
  ALERTS(Retention.HISTORY),
  ASSESSMENT_HISTORY(Retention.HISTORY),
  DEAD_LETTERS(Retention.HISTORY),
  CLOSED_LETTERS(Retention.INPUT_TABLE),
  DELETIONS(Retention.SNAPSHOTS);

  /** What a topic is for, which decides what Kafka may drop from it. */
  public enum Retention {
    /** Input of which every message is kept for ever. */
    INPUT_LOG,
    /** Input of which each key's last message is kept for ever. */
    INPUT_TABLE,
    /** Results that can be rebuilt, of which each key's last is kept. */
    SNAPSHOTS,
    /** What was known or went wrong at the time, kept for ever. */
    HISTORY
  }

  private final Retention retention;

  Topic(Retention retention) {
    this.retention = retention;
  }

  public Retention retention() {
    return retention;
  }

  /** The name without its prefix, such as {@code flood-series}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
