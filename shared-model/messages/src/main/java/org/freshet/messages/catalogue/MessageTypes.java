package org.freshet.messages.catalogue;

import org.freshet.messages.ClosedLetter;
import org.freshet.messages.DeadLetter;
import org.freshet.messages.Deletion;
import org.freshet.messages.Problem;
import org.freshet.messages.Topic;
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

/** The class of each topic's messages. */
public final class MessageTypes {
  private MessageTypes() {}

  public static Class<?> of(Topic topic) {
    return switch (topic) {
      case READINGS -> ReadingBatch.class;
      case FORECASTS -> Forecast.class;
      case GAUGES -> Gauge.class;
      case BASINS -> Basin.class;
      case FLOOD_SERIES -> FloodSeries.class;
      case FLOOD_STATUS -> FloodStatus.class;
      case DAILY_FLOWS -> DailyFlows.class;
      case MARGINAL_FITS -> MarginalFits.class;
      case JOINT_MODELS -> JointModels.class;
      case ASSESSMENTS, ASSESSMENT_HISTORY -> Assessment.class;
      case PARTITIONS -> Partition.class;
      case LIVE_RISK -> LiveRisk.class;
      case FORECAST_RISK -> ForecastRisk.class;
      case BASIN_MODELS -> BasinModel.class;
      case SYNCHRONY -> Synchrony.class;
      case OUTLOOKS -> Outlook.class;
      case PROBLEMS -> Problem.class;
      case ALERTS -> Alert.class;
      case DEAD_LETTERS -> DeadLetter.class;
      case CLOSED_LETTERS -> ClosedLetter.class;
      case DELETIONS -> Deletion.class;
    };
  }
}
