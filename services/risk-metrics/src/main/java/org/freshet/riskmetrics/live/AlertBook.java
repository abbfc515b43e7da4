package org.freshet.riskmetrics.live;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.freshet.messages.Deletion;
import org.freshet.messages.Json;
import org.freshet.messages.flood.FloodStatus;
import org.freshet.messages.flood.RunningFlood;
import org.freshet.messages.live.Alert;
import org.freshet.messages.reading.Arrival;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.messages.risk.OpenInterval;
import org.freshet.messages.settings.AlertLevel;
import org.freshet.statistics.Figures;
import org.jspecify.annotations.Nullable;

/**
 * The alerts that stand at a gauge. A level is raised once in a flood and stays until the flood
 * ends, so it cannot flap.
 *
 * @param seen the time of the newest reading that has been taken in; null before the first
 * @param heard the latest message on {@code readings} that has been taken in
 * @param standing from the lowest level to the highest
 */
record AlertBook(@Nullable ReadingTime seen, Arrival heard, Phase phase, List<Alert> standing) {
  static final AlertBook EMPTY =
      new AlertBook(null, new Arrival(-1, -1, -1), Phase.JUDGED, List.of());

  /**
   * What can still raise an alert, short of a newer reading. Settings, models and statuses come on
   * topics of their own, in any order, and an alert must not depend on which came first.
   */
  enum Phase {
    /** The last message advanced the gauge's time, so new settings or a new model can. */
    FRESH,
    /** Other readings have come since, but no model has judged the newest, so the first can. */
    AWAITS_MODEL,
    /** Nothing can. */
    JUDGED,
    /** Old readings are being read from Kafka again, and their alerts have been published. */
    REPLAYING
  }

  /** The book after a judgement, and the alerts to publish. */
  record Entry(AlertBook book, List<Alert> alerts) {}

  /** The book of a gauge whose state is lost, from the last state of each of its alerts. */
  static AlertBook recovered(List<Alert> published) {
    Alert last =
        Collections.max(
            published,
            Comparator.comparing(Alert::issued)
                .thenComparing(alert -> alert.time().start(ZoneOffset.UTC)));
    return new AlertBook(
        last.time(),
        new Arrival(last.issued().toEpochMilli(), 0, 0),
        Phase.REPLAYING,
        published.stream()
            .filter(alert -> alert.state() == Alert.State.RAISED)
            .sorted(Comparator.comparing(Alert::level))
            .toList());
  }

  AlertLevel level() {
    return standing.isEmpty() ? AlertLevel.NORMAL : standing.get(standing.size() - 1).level();
  }

  /** Raises and clears alerts. Only a reading that advanced the gauge's time can raise one. */
  Entry enter(FloodStatus status, Yardstick yardstick, Yardstick.Verdict verdict, Instant now) {
    if (isReplay(status)) {
      return new Entry(new AlertBook(seen, heard, Phase.REPLAYING, standing), List.of());
    }
    FloodStatus.Newest newest = status.newest();
    if (status.arrival().imported()) {
      // These readings raised and cleared their alerts where they first arrived.
      ReadingTime time = newest == null ? seen : newest.time();
      return new Entry(new AlertBook(time, status.arrival(), Phase.REPLAYING, standing), List.of());
    }
    if (newest == null) {
      return new Entry(
          new AlertBook(null, status.arrival(), Phase.JUDGED, List.of()), withdrawn(now));
    }
    ZoneId zone = yardstick.settings().flood().zone();
    boolean advances = seen == null || newest.time().start(zone).isAfter(seen.start(zone));
    RunningFlood flood = status.flood();
    List<Alert> alerts = new ArrayList<>();
    List<Alert> stay = new ArrayList<>(standing);
    // A revision or a refit can move a flood's start. It is the same flood if it had begun by then.
    if (flood == null || (seen != null && flood.start().start(zone).isAfter(seen.start(zone)))) {
      String why = advances ? "the flood has ended" : "revised readings or settings show no flood";
      stay.forEach(
          alert -> alerts.add(cleared(alert, newest.time(), newest.discharge(), why, now)));
      stay.clear();
    }
    boolean hasModel = yardstick.model() != null;
    boolean fresh = advances || (phase == Phase.FRESH && status.arrival().equals(heard));
    boolean awaits = phase == Phase.AWAITS_MODEL || (phase == Phase.FRESH && !hasModel);
    // A model that is being replaced raises nothing late: its successor is about to judge.
    boolean mayRaise =
        advances || (fresh && !yardstick.isOutdatedBy(status)) || (awaits && hasModel);
    AlertLevel before = stay.isEmpty() ? AlertLevel.NORMAL : level();
    if (flood != null && mayRaise && verdict.level().above(before)) {
      ReadingTime start = stay.isEmpty() ? flood.start() : stay.get(0).start();
      Alert alert = raised(status, start, yardstick, verdict, now);
      stay.add(alert);
      alerts.add(alert);
    }
    Phase waiting = awaits && !hasModel ? Phase.AWAITS_MODEL : Phase.JUDGED;
    return new Entry(
        new AlertBook(newest.time(), status.arrival(), fresh ? Phase.FRESH : waiting, stay),
        alerts);
  }

  /** A replay is over once it has caught up and knows the river again, and so its floods. */
  private boolean isReplay(FloodStatus status) {
    return status.arrival().compareTo(heard) < 0
        || (phase == Phase.REPLAYING && status.fingerprint().isEmpty());
  }

  /** Whether all that this book has heard was of the gauge that was deleted. */
  boolean predates(Deletion deletion) {
    return deletion.voids(Instant.ofEpochMilli(heard.appendTime()));
  }

  /** The book of a deleted gauge. It outlives the gauge, so that a replay raises nothing. */
  AlertBook closed() {
    Arrival after = new Arrival(heard.appendTime(), heard.partition(), heard.offset() + 1);
    return new AlertBook(null, after, Phase.JUDGED, List.of());
  }

  /** The standing alerts, cleared because the gauge's readings are gone. */
  List<Alert> withdrawn(Instant now) {
    return standing.stream()
        .map(alert -> cleared(alert, alert.time(), alert.discharge(), Alert.REMOVED, now))
        .toList();
  }

  private static Alert raised(
      FloodStatus status,
      ReadingTime start,
      Yardstick yardstick,
      Yardstick.Verdict verdict,
      Instant now) {
    FloodStatus.Newest newest = requireNonNull(status.newest());
    RunningFlood flood = requireNonNull(status.flood());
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
            cause(flood, level, period, yardstick),
            yardstick.understatement(flood, level).map(" "::concat).orElse(""));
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
