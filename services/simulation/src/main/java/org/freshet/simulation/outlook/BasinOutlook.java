package org.freshet.simulation.outlook;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.freshet.messages.Fingerprint;
import org.freshet.messages.Json;
import org.freshet.messages.basin.Outlook;
import org.freshet.messages.basin.Outlook.DayFlows;
import org.freshet.messages.basin.Outlook.GaugeFlows;
import org.freshet.simulation.day.DayModel;
import org.freshet.simulation.day.DayModels;
import org.freshet.simulation.day.DaySample;
import org.freshet.simulation.day.DaySettings;
import org.freshet.simulation.record.BasinRecord;
import org.freshet.simulation.trace.Ceiling;
import org.freshet.simulation.trace.Start;
import org.freshet.simulation.trace.TracePlan;
import org.freshet.simulation.trace.Traces;

/** The outlook from the last day on which every gauge of a basin has a flow. */
public final class BasinOutlook {
  private static final int DAYS = 14;

  /** They give a chance of one in ten to within half a percentage point. */
  private static final int TRACES = 4000;

  /**
   * The models see no flows of the last month. So each rests on earlier years alone, and a new day
   * changes none of them.
   */
  private static final int UNSEEN_DAYS = 31;

  /** A gauge whose next day is merely late is not worth a warning. */
  private static final int SILENT_DAYS = 3;

  private final BasinRecord record;
  private final List<AlertFlows> alertFlows;
  private final LocalDate from;
  private final double[] startFlows;
  private final List<DaySample> samples;
  private final List<String> warnings = new ArrayList<>();

  /**
   * Sets out what the outlook needs, and fits nothing.
   *
   * @param alertFlows those of each gauge, in the record's order
   */
  public BasinOutlook(BasinRecord record, List<AlertFlows> alertFlows) {
    this.record = record;
    this.alertFlows = alertFlows;
    from = record.lastCompleteDay();
    startFlows = record.flowsOn(from);
    BasinRecord history = record.before(from.minusDays(UNSEEN_DAYS));
    samples =
        from.datesUntil(from.plusDays(DAYS + 1))
            .map(date -> new DaySample(history, MonthDay.from(date), DaySettings.DEFAULTS))
            .toList();
    List<String> silent = record.silentOn(from.plusDays(SILENT_DAYS));
    if (!silent.isEmpty()) {
      warnings.add(
          "the outlook is held at %s, because later days lack a flow at %s"
              .formatted(from, String.join(", ", silent)));
    }
    warnings.addAll(history.warnings(date -> true));
  }

  /** The calendar days whose models it needs: the day it starts from, and each that it covers. */
  public List<DaySample> samples() {
    return samples;
  }

  /** The identity of all that the outlook depends on. */
  public String fingerprint() {
    return Fingerprint.of(
        samples.stream().map(DaySample::fingerprint).toList(),
        Start.fingerprint(record, from),
        gauges().mapToDouble(record::greatestFlow).toArray(),
        alertFlows,
        warnings);
  }

  /** Draws the outlook from the model of each of the {@link #samples()}. */
  public Outlook draw(String basin, List<DayModel> models) {
    Map<MonthDay, DayModel> byDay = new LinkedHashMap<>();
    IntStream.range(0, samples.size()).forEach(i -> byDay.put(samples.get(i).day(), models.get(i)));
    Start start = new Start(record, from, models.get(0).margins());
    TracePlan plan =
        new TracePlan(from.plusDays(1), DAYS, TRACES, true, Fingerprint.seed(from, startFlows));
    List<double[][]> traces = new ArrayList<>();
    new Traces(plan, byDay, start).draw((number, flows) -> traces.add(flows));
    AlertPassing passing = new AlertPassing(record.gauges(), alertFlows, traces);
    List<String> all = new ArrayList<>(warnings);
    all.addAll(DayModels.warnings(samples, models));
    all.addAll(start.warnings());
    all.addAll(passing.warnings());
    Ceiling ceiling = new Ceiling(record);
    return new Outlook(
        Json.SCHEMA,
        basin,
        fingerprint(),
        record.gauges(),
        null,
        from,
        TRACES,
        Outlook.NOTE,
        gauges().mapToObj(gauge -> flows(gauge, traces, ceiling)).toList(),
        passing.chances(),
        all);
  }

  private GaugeFlows flows(int gauge, List<double[][]> traces, Ceiling ceiling) {
    List<DayFlows> days = new ArrayList<>();
    for (int day = 0; day < DAYS; day++) {
      double[] flows = new double[traces.size()];
      for (int trace = 0; trace < flows.length; trace++) {
        flows[trace] = ceiling.limit(gauge, traces.get(trace)[gauge][day]);
      }

      days.add(DayFlows.of(from.plusDays(day + 1), flows));
    }
    return new GaugeFlows(record.gauges().get(gauge), startFlows[gauge], days);
  }

  private IntStream gauges() {
    return IntStream.range(0, record.gauges().size());
  }
}
