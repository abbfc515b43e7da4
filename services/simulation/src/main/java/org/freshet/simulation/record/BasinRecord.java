package org.freshet.simulation.record;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.freshet.messages.basin.Basin;
import org.freshet.messages.flood.DailyFlows;
import org.freshet.statistics.BadInputException;

/**
 * The daily flows of some gauges. A day is named by its epoch day, and is <em>complete</em> when
 * every gauge has a flow on it. Only complete days are modelled.
 */
public final class BasinRecord {
  private final List<GaugeDays> series;
  private final int[] complete;

  /** The day after the last that counts. */
  private final int end;

  private BasinRecord(List<GaugeDays> series, int[] complete, int end) {
    this.end = end;
    this.series = series;
    this.complete = complete;
  }

  /**
   * The record of these gauges, from their years in any order.
   *
   * @throws BadInputException if a gauge has no flows, is constant or repeats another, or if no day
   *     is complete
   */
  public static BasinRecord of(List<String> gauges, List<DailyFlows> years) {
    checkNames(gauges);
    List<GaugeDays> series = gauges.stream().map(gauge -> GaugeDays.of(gauge, years)).toList();
    int[] complete =
        IntStream.rangeClosed(series.get(0).first(), series.get(0).last())
            .filter(day -> series.stream().allMatch(gauge -> gauge.has(day)))
            .toArray();
    int end = series.stream().mapToInt(GaugeDays::last).max().orElseThrow() + 1;
    BasinRecord record = new BasinRecord(series, complete, end);
    if (complete.length == 0) {
      throw new BadInputException("no day has a flow at every gauge: " + record.spans());
    }
    record.checkDistinct();
    return record;
  }

  public List<String> gauges() {
    return series.stream().map(GaugeDays::id).toList();
  }

  /** The same gauges with only the complete days before a date. */
  public BasinRecord before(LocalDate date) {
    return new BasinRecord(series, days(day -> day.isBefore(date)), (int) date.toEpochDay());
  }

  /** The complete days whose dates pass a test, in order. */
  public int[] days(Predicate<LocalDate> wanted) {
    return Arrays.stream(complete).filter(day -> wanted.test(LocalDate.ofEpochDay(day))).toArray();
  }

  public boolean isComplete(int day) {
    return Arrays.binarySearch(complete, day) >= 0;
  }

  public LocalDate lastCompleteDay() {
    return LocalDate.ofEpochDay(complete[complete.length - 1]);
  }

  /** A gauge's flows on complete days. None is negative. */
  public double[] flows(int gauge, int[] days) {
    return Arrays.stream(days).mapToDouble(series.get(gauge)::flow).toArray();
  }

  /**
   * Values that rank a gauge's days from driest to wettest: the flow, or for a day without any,
   * minus the length of the dry spell so far. Tied zeros would hide how dry spells persist.
   */
  public double[] wetness(int gauge, int[] days) {
    return Arrays.stream(days).mapToDouble(series.get(gauge)::wetness).toArray();
  }

  /** The flow at every gauge on a date, or a refusal that names those without one. */
  public double[] flowsOn(LocalDate date) {
    long day = date.toEpochDay();
    List<String> missing = series.stream().filter(g -> !g.has(day)).map(GaugeDays::span).toList();
    if (!missing.isEmpty()) {
      throw new BadInputException(
          "there is no flow on " + date + " at " + String.join(", ", missing));
    }
    return series.stream().mapToDouble(gauge -> gauge.flow((int) day)).toArray();
  }

  /** The flows of the day before a date; where that is not complete, the date's own. */
  public double[] flowsLeadingTo(LocalDate date) {
    return flowsOn(isComplete((int) date.toEpochDay() - 1) ? date.minusDays(1) : date);
  }

  /** The gauges that have no flow on a date, though another gauge has one as late. */
  public List<String> silentOn(LocalDate date) {
    long day = date.toEpochDay();
    return series.stream()
        .filter(gauge -> day < end && !gauge.has(day))
        .map(GaugeDays::id)
        .toList();
  }

  /** The greatest daily flow in a gauge's whole record. */
  public double greatestFlow(int gauge) {
    return series.get(gauge).greatest();
  }

  /** Each gauge with the first and last day of its record. */
  public String spans() {
    return String.join(", ", series.stream().map(GaugeDays::span).toList());
  }

  /** What was left out or changed, among the days whose dates pass a test. */
  public List<String> warnings(Predicate<LocalDate> wanted) {
    int first = series.stream().mapToInt(GaugeDays::first).min().orElseThrow();
    int[] all =
        IntStream.range(first, end).filter(day -> wanted.test(LocalDate.ofEpochDay(day))).toArray();
    int[] used = days(wanted);
    List<String> warnings = new ArrayList<>();
    if (used.length < all.length) {
      warnings.add(
          "%s of %s days from %s to %s are left out, because a gauge has no flow on them"
              .formatted(
                  all.length - used.length,
                  all.length,
                  LocalDate.ofEpochDay(all[0]),
                  LocalDate.ofEpochDay(all[all.length - 1])));
    }
    series.forEach(gauge -> warnings.addAll(gauge.warnings(used)));
    return warnings;
  }

  private static void checkNames(List<String> gauges) {
    if (gauges.isEmpty() || gauges.size() > Basin.MAX_GAUGES) {
      throw new BadInputException(
          "at most "
              + Basin.MAX_GAUGES
              + " gauges can be modelled together, and there are "
              + gauges.size());
    }
    for (String gauge : gauges) {
      if (Collections.frequency(gauges, gauge) > 1) {
        throw new BadInputException("the gauge '" + gauge + "' is given twice");
      }
    }
  }

  /** A handful of days can be alike by chance; they are refused later, for being so few. */
  private void checkDistinct() {
    for (int i = 0; i < series.size() && complete.length > 10; i++) {
      double[] flows = flows(i, complete);
      if (Arrays.stream(flows).allMatch(flow -> flow == flows[0])) {
        throw new BadInputException(
            "the gauge %s has the same flow, %s m³/s, on all %s days that the gauges share: leave it out"
                .formatted(series.get(i).id(), flows[0], flows.length));
      }
      for (GaugeDays other : series.subList(0, i)) {
        if (IntStream.range(0, flows.length).allMatch(k -> flows[k] == other.flow(complete[k]))) {
          throw new BadInputException(
              "the gauge %s repeats the flows of %s: leave one out"
                  .formatted(series.get(i).id(), other.id()));
        }
      }
    }
  }
}
