package org.freshet.e2e.fault;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.freshet.e2e.SyntheticRecord;
import org.freshet.messages.Json;
import org.freshet.messages.reading.Forecast;
import org.freshet.messages.reading.Reading;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.messages.settings.AlertLevel;
import org.freshet.messages.settings.GaugeSettings;

/**
 * One invented gauge: the readings that it sends, the ledger of those that were acknowledged, and
 * the alerts that they must raise. The alerts are worked out here, by none of Freshet's code.
 */
final class River {
  /** Each cycle of so many days holds one flood, and the calm that ends it. */
  private static final int CYCLE = 24;

  private static final int RISE = 2;
  private static final int YEARS = 20;
  private static final double WATCH = 60;
  private static final double WARNING = 100;
  private static final double SEVERE = 150;

  /** How a gauge is set up. */
  enum Kind {
    /** One candidate model, and alerts at fixed flows. */
    QUICK,
    /** The default choice among models, and alerts at fixed flows. */
    THOROUGH,
    /** Alerts by return period alone, from floods far beyond any in its record. */
    EXTREME
  }

  /**
   * An alert that must be raised.
   *
   * @param over the first day by which its flood must have been cleared
   */
  record Due(AlertLevel level, LocalDate day, LocalDate over) {}

  final String id;
  private final Kind kind;
  private final long seed;
  private final Random random;
  private final List<Reading> history;
  private final NavigableMap<LocalDate, Double> ledger = new TreeMap<>();
  private final LocalDate start;
  private final int phase;
  private Forecast forecast;

  /** The record ends so many days before a water year does, which then costs a refit. */
  River(String id, Kind kind, long seed, int daysLeftInYear) {
    this.id = id;
    this.kind = kind;
    this.seed = seed;
    random = new Random(seed);
    List<Reading> whole = SyntheticRecord.of(YEARS, random.nextLong());
    history = whole.subList(0, whole.size() - daysLeftInYear);
    start = SyntheticRecord.FIRST_DAY.plusDays(history.size());
    phase = random.nextInt(CYCLE / 2);
  }

  GaugeSettings settings() {
    ObjectNode flat = Json.mapper().createObjectNode();
    if (kind != Kind.THOROUGH) {
      flat.put("copula", "gumbel").putArray("margins").add("lognormal");
    }
    if (kind == Kind.EXTREME) {
      flat.put("alertScenario", "peak");
    } else {
      flat.putObject("alertFlows")
          .put("watch", WATCH)
          .put("warning", WARNING)
          .put("severe", SEVERE);
      flat.putObject("alertPeriods").put("watch", 1e5).put("warning", 2e5).put("severe", 3e5);
    }
    return GaugeSettings.fromUser(flat);
  }

  List<Reading> history() {
    return history;
  }

  /** The reading of the day after the last that was acknowledged. */
  Reading next() {
    LocalDate day = today().plusDays(1);
    return SyntheticRecord.reading(day, flowOn(day));
  }

  /** Whether the next day has only baseflow, so that no alert depends on it. */
  boolean calmAhead() {
    return dayOfCycle(today().plusDays(1)) == RISE - 1;
  }

  /** Now and then a recent reading once more, or a calm one revised. */
  List<Reading> afterthought() {
    LocalDate day = today().minusDays(random.nextInt(10));
    double flow = ledger.get(day);
    int lot = random.nextInt(10);
    if (lot == 0) {
      return List.of(SyntheticRecord.reading(day, flow));
    }
    return lot == 1 && flow < 2 * SyntheticRecord.BASEFLOW
        ? List.of(SyntheticRecord.reading(day, rounded(flow + 0.05)))
        : List.of();
  }

  /** A higher peak for the flood of a past year, which costs a refit. */
  Reading revisedPeak() {
    LocalDate from = SyntheticRecord.FIRST_DAY.plusYears(random.nextInt(YEARS - 1));
    Map.Entry<LocalDate, Double> peak =
        ledger.subMap(from, from.plusYears(1)).entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .orElseThrow();
    return SyntheticRecord.reading(peak.getKey(), rounded(1.03 * peak.getValue()));
  }

  /** Three members over the next three days. */
  Forecast nextForecast() {
    List<LocalDate> days = today().plusDays(1).datesUntil(today().plusDays(4)).toList();
    return new Forecast(
        Json.SCHEMA,
        id,
        today().atStartOfDay(ZoneOffset.UTC).toInstant(),
        days.stream().<ReadingTime>map(ReadingTime.Day::new).toList(),
        IntStream.of(1, 2, 3)
            .mapToObj(member -> days.stream().map(day -> member * flowOn(day) / 2).toList())
            .toList());
  }

  void acknowledged(List<Reading> readings) {
    readings.forEach(
        reading -> ledger.put(((ReadingTime.Day) reading.time()).date(), reading.discharge()));
  }

  void acknowledged(Forecast sent) {
    forecast = sent;
  }

  /** The last acknowledged flow of each day. */
  NavigableMap<LocalDate, Double> ledger() {
    return ledger;
  }

  /** The last acknowledged forecast, or null. */
  Forecast forecast() {
    return forecast;
  }

  LocalDate today() {
    return ledger.lastKey();
  }

  /** In each flood, every reading that takes it to a higher level raises one alert. */
  List<Due> dueAlerts() {
    List<Due> due = new ArrayList<>();
    AlertLevel reached = AlertLevel.NORMAL;
    for (Map.Entry<LocalDate, Double> reading : ledger.tailMap(start).entrySet()) {
      LocalDate day = reading.getKey();
      AlertLevel level = levelOf(reading.getValue());
      if (dayOfCycle(day) == 0) {
        reached = AlertLevel.NORMAL;
      }
      if (level.compareTo(reached) > 0) {
        reached = level;
        due.add(new Due(level, day, day.plusDays(CYCLE - dayOfCycle(day))));
      }
    }
    return due;
  }

  /** The last day of an alert's flood with a flow at an alert level. */
  LocalDate lastHighDay(Due alert) {
    return ledger.subMap(alert.day(), alert.over()).entrySet().stream()
        .filter(reading -> levelOf(reading.getValue()) != AlertLevel.NORMAL)
        .map(Map.Entry::getKey)
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  private AlertLevel levelOf(double flow) {
    if (kind == Kind.EXTREME) {
      return flow >= 1_000 ? AlertLevel.SEVERE : AlertLevel.NORMAL;
    }
    if (flow >= WARNING) {
      return flow >= SEVERE ? AlertLevel.SEVERE : AlertLevel.WARNING;
    }
    return flow >= WATCH ? AlertLevel.WATCH : AlertLevel.NORMAL;
  }

  /** A function of the seed and the day alone, however the faults are timed. */
  private double flowOn(LocalDate day) {
    double base = SyntheticRecord.BASEFLOW + 0.5 * draw(day);
    int sinceRise = dayOfCycle(day) - RISE;
    if (sinceRise < 0) {
      return rounded(base);
    }
    if (kind == Kind.EXTREME) {
      // Each year's floods join the record, so the next year's must be greater to be as rare.
      double height = 5_000 * Math.pow(3, age(day) / 365.0);
      return rounded(base + height * Math.exp(-sinceRise));
    }
    double height = 45 + 140 * draw(day.minusDays(dayOfCycle(day)));
    double t = sinceRise / 2.0;
    return rounded(base + height * Math.pow(t * Math.exp(1 - t), 2));
  }

  private long age(LocalDate day) {
    return day.toEpochDay() - start.toEpochDay() - phase;
  }

  private int dayOfCycle(LocalDate day) {
    return age(day) < 0 ? 0 : (int) (age(day) % CYCLE);
  }

  private double draw(LocalDate day) {
    return new SplittableRandom(31 * seed + day.toEpochDay()).nextDouble();
  }

  private static double rounded(double flow) {
    return Math.round(100 * flow) / 100.0;
  }
}
