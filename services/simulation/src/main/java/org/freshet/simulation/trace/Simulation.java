package org.freshet.simulation.trace;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.freshet.simulation.day.DayModel;
import org.freshet.simulation.day.DayModels;
import org.freshet.simulation.day.DaySample;
import org.freshet.simulation.day.DaySettings;
import org.freshet.simulation.day.Lags;
import org.freshet.simulation.record.BasinRecord;
import org.freshet.simulation.trace.SimulationReport.GaugeCheck;
import org.freshet.simulation.trace.SimulationReport.PairCheck;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Progress;
import org.jspecify.annotations.Nullable;

/** Fits the days of a plan to a basin's record, draws its traces and compares the two. */
public final class Simulation {
  /** Enough flows to know a tau to about 0.005. */
  private static final int FLOWS_TO_COMPARE = 400_000;

  private final BasinRecord record;
  private final DaySettings settings;
  private final TracePlan plan;
  private final Map<MonthDay, DayModel> models = new LinkedHashMap<>();
  private final @Nullable Start start;
  private final List<String> warnings = new ArrayList<>();

  private Simulation(BasinRecord record, DaySettings settings, TracePlan plan, Progress progress) {
    this.record = record;
    this.settings = settings;
    this.plan = plan;
    warnings.addAll(record.warnings(date -> true));
    start = plan.conditional() && settings.lags() != Lags.SPATIAL ? start() : null;
    List<DaySample> samples =
        plan.calendarDays().stream()
            .distinct()
            .map(day -> new DaySample(record, day, settings))
            .toList();
    List<DayModel> fitted = DayModels.fit(samples, progress);
    IntStream.range(0, samples.size())
        .forEach(i -> models.put(samples.get(i).day(), fitted.get(i)));
    warnings.addAll(DayModels.warnings(samples, fitted));
    if (start != null) {
      warnings.addAll(start.warnings());
    }
  }

  /** Fits the models. Whatever is refused is refused here, before any trace is drawn. */
  public static Simulation fit(
      BasinRecord record, DaySettings settings, TracePlan plan, Progress progress) {
    return new Simulation(record, settings, plan, progress);
  }

  /** Hands each trace to the sink, in memory that does not grow with their number. */
  public SimulationReport run(TraceSink sink, Progress progress) {
    Ceiling ceiling = new Ceiling(record);
    FlowRuns simulated = new FlowRuns(record.gauges().size(), FLOWS_TO_COMPARE);
    long[] held = new long[record.gauges().size()];
    new Traces(plan, models, start)
        .draw(
            (trace, flows) -> {
              hold(flows, ceiling, held);
              simulated.add(flows);
              sink.accept(trace, flows);
              progress.report("drawing traces", trace, plan.traces());
            });
    List<String> all = new ArrayList<>(warnings);
    if (Arrays.stream(held).sum() > 0) {
      all.add(
          "%s of %s simulated flows were held to %s times their gauge's greatest flow on record"
              .formatted(
                  Arrays.stream(held).sum(),
                  (long) plan.traces() * plan.days() * held.length,
                  Ceiling.TIMES_THE_RECORD));
    }
    return report(observed(), simulated, all);
  }

  private Start start() {
    LocalDate before = plan.start().minusDays(1);
    try {
      record.flowsOn(before);
    } catch (BadInputException e) {
      throw new BadInputException(
          "traces follow the day before their start, and "
              + e.getMessage()
              + ". Start on another day, or simulate unconditionally",
          e);
    }
    return new Start(
        record, before, new DaySample(record, MonthDay.from(before), settings).margins());
  }

  private static void hold(double[][] flows, Ceiling ceiling, long[] held) {
    for (int gauge = 0; gauge < flows.length; gauge++) {
      for (int day = 0; day < flows[gauge].length; day++) {
        double limited = ceiling.limit(gauge, flows[gauge][day]);
        held[gauge] += limited < flows[gauge][day] ? 1 : 0;
        flows[gauge][day] = limited;
      }
    }
  }

  /** The record's runs of complete days on the plan's calendar days. */
  private FlowRuns observed() {
    Set<MonthDay> wanted = new HashSet<>(models.keySet());
    MonthDay leapDay = MonthDay.of(2, 29);
    if (wanted.contains(MonthDay.of(2, 28)) && wanted.contains(MonthDay.of(3, 1))) {
      wanted.add(leapDay);
    }
    int[] days = record.days(date -> wanted.contains(MonthDay.from(date)));
    FlowRuns runs = new FlowRuns(record.gauges().size(), Long.MAX_VALUE);
    int from = 0;
    for (int to = 1; to <= days.length; to++) {
      if (to == days.length || days[to] != days[to - 1] + 1) {
        int[] run = Arrays.copyOfRange(days, from, to);
        runs.add(gauges().mapToObj(gauge -> record.flows(gauge, run)).toArray(double[][]::new));
        from = to;
      }
    }
    return runs;
  }

  private SimulationReport report(FlowRuns observed, FlowRuns simulated, List<String> notes) {
    List<String> names = record.gauges();
    List<GaugeCheck> gauges =
        gauges()
            .mapToObj(
                i ->
                    new GaugeCheck(
                        names.get(i), families(i), observed.summary(i), simulated.summary(i)))
            .toList();
    List<PairCheck> pairs = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      for (int j = i + 1; j < names.size(); j++) {
        pairs.add(
            new PairCheck(
                List.of(names.get(i), names.get(j)), observed.tau(i, j), simulated.tau(i, j)));
      }
    }
    return new SimulationReport(
        settings.lags().id(),
        settings.structure().id(),
        settings.window(),
        plan.start(),
        plan.days(),
        plan.traces(),
        start != null,
        gauges,
        pairs,
        start == null ? largestTauError(gauges, pairs) : null,
        notes);
  }

  private static double largestTauError(List<GaugeCheck> gauges, List<PairCheck> pairs) {
    double largest =
        pairs.stream().mapToDouble(p -> Math.abs(p.simulated() - p.observed())).max().orElse(0);
    for (GaugeCheck gauge : gauges) {
      Double observed = gauge.observed().lagTau();
      Double simulated = gauge.simulated().lagTau();
      if (observed != null && simulated != null) {
        largest = Math.max(largest, Math.abs(simulated - observed));
      }
    }
    return largest;
  }

  private Map<String, Integer> families(int gauge) {
    Map<String, Integer> counts = new TreeMap<>();
    models
        .values()
        .forEach(m -> counts.merge(m.margins().get(gauge).family().id(), 1, Integer::sum));
    return counts;
  }

  private IntStream gauges() {
    return IntStream.range(0, record.gauges().size());
  }
}
