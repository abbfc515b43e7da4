package org.freshet.e2e.fault;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.freshet.copulainference.JointInference;
import org.freshet.e2e.SyntheticRecord;
import org.freshet.ingest.FloodExtraction;
import org.freshet.marginalfit.MarginalRanking;
import org.freshet.messages.Json;
import org.freshet.messages.Topic;
import org.freshet.messages.basin.Outlook;
import org.freshet.messages.basin.Synchrony;
import org.freshet.messages.flood.DailyFlows;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.margin.MarginalFits;
import org.freshet.messages.model.JointModels;
import org.freshet.partition.UncertaintyPartition;
import org.freshet.riskmetrics.design.RiskAssessment;
import org.freshet.simulation.day.DayModel;
import org.freshet.simulation.day.DaySample;
import org.freshet.simulation.outlook.AlertFlows;
import org.freshet.simulation.outlook.BasinOutlook;
import org.freshet.simulation.record.BasinRecord;
import org.freshet.simulation.synchrony.RecordSynchrony;
import org.freshet.statistics.Progress;
import org.freshet.statistics.vine.VineStructure;

/** The results that the ledgers give in one go, by the cores that the offline commands chain. */
final class Batch {
  /** A message that a topic must end with. */
  record Result(Topic topic, String key, Object message) {}

  private final Map<String, List<Result>> fitted = new HashMap<>();
  private final Map<String, Synchrony> synchronies = new HashMap<>();
  private final Map<String, DayModel> dayModels = new HashMap<>();

  static FloodSeries floods(River river) {
    return FloodExtraction.of(
        river.id,
        river.settings(),
        river.ledger().entrySet().stream()
            .map(day -> SyntheticRecord.reading(day.getKey(), day.getValue()))
            .toList());
  }

  /** How many models have been fitted. */
  int fits() {
    return fitted.size();
  }

  List<Result> of(FloodSeries series) {
    return fitted.computeIfAbsent(series.gauge() + series.fingerprint(), unused -> fit(series));
  }

  private static List<Result> fit(FloodSeries series) {
    String gauge = series.gauge();
    MarginalFits margins = MarginalRanking.of(series);
    JointModels models = JointInference.of(margins, Progress.SILENT);
    return List.of(
        new Result(Topic.FLOOD_SERIES, gauge, series),
        new Result(Topic.MARGINAL_FITS, gauge, margins),
        new Result(Topic.JOINT_MODELS, gauge, models),
        new Result(Topic.ASSESSMENTS, gauge, RiskAssessment.of(models)),
        new Result(Topic.PARTITIONS, gauge, UncertaintyPartition.of(models)));
  }

  List<Result> ofBasin(List<River> rivers) {
    BasinRecord record =
        BasinRecord.of(
            rivers.stream().map(river -> river.id).toList(),
            rivers.stream().flatMap(river -> years(river).stream()).toList());
    List<Result> results = new ArrayList<>();
    results.add(new Result(Topic.OUTLOOKS, Load.BASIN, outlook(record, rivers)));
    BasinRecord closed = record.before(record.lastCompleteDay().plusDays(1).withDayOfMonth(1));
    for (int month = Synchrony.WHOLE_YEAR; month <= 12; month++) {
      RecordSynchrony synchrony =
          new RecordSynchrony(closed, month == Synchrony.WHOLE_YEAR ? List.of() : List.of(month));
      results.add(
          new Result(
              Topic.SYNCHRONY,
              Synchrony.key(Load.BASIN, month),
              synchronies.computeIfAbsent(
                  synchrony.fingerprint(),
                  unused -> synchrony.analyse(Load.BASIN, VineStructure.REGULAR, 0))));
    }
    return results;
  }

  private Outlook outlook(BasinRecord record, List<River> rivers) {
    BasinOutlook outlook =
        new BasinOutlook(
            record,
            rivers.stream()
                .map(river -> new AlertFlows(river.settings().alert().alertFlows(), true))
                .toList());
    return outlook.draw(Load.BASIN, outlook.samples().stream().map(this::dayModel).toList());
  }

  private DayModel dayModel(DaySample sample) {
    return dayModels.computeIfAbsent(sample.day() + sample.fingerprint(), unused -> sample.fit());
  }

  private static List<DailyFlows> years(River river) {
    return river.ledger().keySet().stream()
        .collect(groupingBy(LocalDate::getYear, TreeMap::new, toList()))
        .values()
        .stream()
        .map(
            days ->
                new DailyFlows(
                    Json.SCHEMA,
                    river.id,
                    days.get(0),
                    days.stream().map(river.ledger()::get).toList()))
        .toList();
  }
}
