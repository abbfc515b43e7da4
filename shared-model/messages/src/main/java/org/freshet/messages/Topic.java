package org.freshet.messages;

import java.util.Locale;
import org.freshet.messages.basin.Basin;
import org.freshet.messages.basin.BasinModel;
import org.freshet.messages.basin.Outlook;
import org.freshet.messages.basin.Synchrony;
import org.freshet.messages.flood.DailyFlows;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.flood.FloodStatus;
import org.freshet.messages.live.Alert;
import org.freshet.messages.live.ForecastRisk;
import org.freshet.messages.live.LiveRisk;
import org.freshet.messages.margin.MarginalFits;
import org.freshet.messages.model.JointModels;
import org.freshet.messages.partition.Partition;
import org.freshet.messages.reading.Forecast;
import org.freshet.messages.reading.ReadingBatch;
import org.freshet.messages.risk.Assessment;
import org.freshet.messages.settings.Gauge;

/** Every topic, what it carries and how long it keeps it. */
public enum Topic {
  READINGS(Retention.INPUT_LOG, ReadingBatch.class),
  FORECASTS(Retention.INPUT_LOG, Forecast.class),
  GAUGES(Retention.INPUT_TABLE, Gauge.class),
  BASINS(Retention.INPUT_TABLE, Basin.class),
  FLOOD_SERIES(Retention.SNAPSHOTS, FloodSeries.class),
  FLOOD_STATUS(Retention.SNAPSHOTS, FloodStatus.class),
  DAILY_FLOWS(Retention.SNAPSHOTS, DailyFlows.class),
  MARGINAL_FITS(Retention.SNAPSHOTS, MarginalFits.class),
  JOINT_MODELS(Retention.SNAPSHOTS, JointModels.class),
  ASSESSMENTS(Retention.SNAPSHOTS, Assessment.class),
  PARTITIONS(Retention.SNAPSHOTS, Partition.class),
  LIVE_RISK(Retention.SNAPSHOTS, LiveRisk.class),
  FORECAST_RISK(Retention.SNAPSHOTS, ForecastRisk.class),
  BASIN_MODELS(Retention.SNAPSHOTS, BasinModel.class),
  SYNCHRONY(Retention.SNAPSHOTS, Synchrony.class),
  OUTLOOKS(Retention.SNAPSHOTS, Outlook.class),
  PROBLEMS(Retention.SNAPSHOTS, Problem.class),
  ALERTS(Retention.HISTORY, Alert.class),
  ASSESSMENT_HISTORY(Retention.HISTORY, Assessment.class),
  DEAD_LETTERS(Retention.HISTORY, DeadLetter.class),
  CLOSED_LETTERS(Retention.INPUT_TABLE, ClosedLetter.class),
  DELETIONS(Retention.SNAPSHOTS, Deletion.class);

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
  private final Class<?> type;

  Topic(Retention retention, Class<?> type) {
    this.type = type;
    this.retention = retention;
  }

  public Retention retention() {
    return retention;
  }

  /** The class of its messages. */
  public Class<?> type() {
    return type;
  }

  /** The name without its prefix, such as {@code flood-series}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
