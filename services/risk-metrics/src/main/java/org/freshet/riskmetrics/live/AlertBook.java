package org.freshet.riskmetrics.live;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.freshet.messages.Json;
import org.freshet.messages.flood.FloodStatus;
import org.freshet.messages.flood.RunningFlood;
import org.freshet.messages.live.Alert;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.messages.risk.OpenInterval;
import org.freshet.messages.settings.AlertLevel;
import org.freshet.statistics.Figures;
import org.jspecify.annotations.Nullable;

/**
 * The alerts that stand at a gauge. A level is raised once in a flood and stays until the flood
 * ends, so it cannot flap.
 *
 * @param seen the start of the newest reading that has been taken in; null before the first
 * @param awaitsModel whether that reading advanced the gauge's time and no model has judged it
 * @param standing from the lowest level to the highest
 */
record AlertBook(@Nullable Instant seen, boolean awaitsModel, List<Alert> standing) {
  static final AlertBook EMPTY = new AlertBook(null, false, List.of());

  /** The book after a judgement, and the alerts to publish. */
  record Entry(AlertBook book, List<Alert> alerts) {}

  AlertLevel level() {
    return standing.isEmpty() ? AlertLevel.NORMAL : standing.get(standing.size() - 1).level();
  }

  /**
   * Raises and clears alerts. Only a reading that advances the gauge's time can raise one, though
   * it may have to wait for the gauge's first model.
   */
  Entry enter(FloodStatus status, Yardstick yardstick, Yardstick.Verdict verdict, Instant now) {
    FloodStatus.Newest newest = status.newest();
    if (newest == null) {
      return new Entry(EMPTY, withdrawn(now));
    }
    ZoneId zone = yardstick.settings().flood().zone();
    Instant time = newest.time().start(zone);
    boolean advances = seen == null || time.isAfter(seen);
    boolean hasModel = yardstick.model() != null;
    RunningFlood flood = status.flood();
    List<Alert> alerts = new ArrayList<>();
    List<Alert> stay = new ArrayList<>(standing);
    // A revision or a refit can move a flood's start. It is the same flood if it had begun by then.
    if (flood == null || (seen != null && flood.start().start(zone).isAfter(seen))) {
      String why = advances ? "the flood has ended" : "revised readings or settings show no flood";
      stay.forEach(
          alert -> alerts.add(cleared(alert, newest.time(), newest.discharge(), why, now)));
      stay.clear();
    }
    boolean mayRaise = advances || (awaitsModel && hasModel);
    AlertLevel before = stay.isEmpty() ? AlertLevel.NORMAL : level();
    if (flood != null && mayRaise && verdict.level().above(before)) {
      ReadingTime start = stay.isEmpty() ? flood.start() : stay.get(0).start();
      Alert alert = raised(status, start, yardstick, verdict, now);
      stay.add(alert);
      alerts.add(alert);
    }
    return new Entry(new AlertBook(time, (advances || awaitsModel) && !hasModel, stay), alerts);
  }

  /** The standing alerts, cleared because the gauge's readings are gone. */
  List<Alert> withdrawn(Instant now) {
    return standing.stream()
        .map(
            alert ->
                cleared(alert, alert.time(), alert.discharge(), "its readings were removed", now))
        .toList();
  }

  private static Alert raised(
      FloodStatus status,
      ReadingTime start,
      Yardstick yardstick,
      Yardstick.Verdict verdict,
      Instant now) {
    FloodStatus.Newest newest = requireNonNull(status.newest());
    AlertLevel level = verdict.level();
    OpenInterval period = verdict.returnPeriods().get(yardstick.scenario());
    String name = yardstick.settings().station().name();
    String text =
        String.format(
            Locale.ROOT,
            "%s at %s: %s m³/s on %s; %s.%s",
            level.id().toUpperCase(Locale.ROOT),
            name == null ? status.gauge() : name + " (" + status.gauge() + ")",
            Figures.significant(newest.discharge(), 4),
            newest.time(),
            cause(requireNonNull(status.flood()), level, period, yardstick),
            verdict.understatement().map(" "::concat).orElse(""));
    return new Alert(
        Json.SCHEMA,
        Alert.id(status.gauge(), start, level),
        status.gauge(),
        level,
        Alert.State.RAISED,
        start,
        newest.time(),
        newest.discharge(),
        now,
        yardstick.scenario(),
        period,
        text);
  }

  private static String cause(
      RunningFlood flood, AlertLevel level, @Nullable OpenInterval period, Yardstick yardstick) {
    Double fixed = yardstick.settings().alert().alertFlows().of(level);
    if (fixed != null && flood.highestReading() >= fixed) {
      return "the flood has reached the fixed flow of " + Figures.significant(fixed, 6) + " m³/s";
    }
    Double years = period == null ? null : period.estimate();
    return years == null
        ? "the flood is " + OpenInterval.BEYOND_RANGE
        : "its '"
            + yardstick.scenario()
            + "' return period so far is about "
            + Figures.significant(years, 2)
            + " years";
  }

  private static Alert cleared(
      Alert alert, ReadingTime time, double discharge, String why, Instant now) {
    return new Alert(
        Json.SCHEMA,
        alert.id(),
        alert.gauge(),
        alert.level(),
        Alert.State.CLEARED,
        alert.start(),
        time,
        discharge,
        now,
        alert.scenario(),
        alert.returnPeriod(),
        "Cleared: " + alert.level().id() + " at " + alert.gauge() + "; " + why + ".");
  }
}
