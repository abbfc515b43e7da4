package org.freshet.riskmetrics.live;

import java.time.Instant;
import org.apache.kafka.streams.state.KeyValueStore;
import org.freshet.messages.Deletion;
import org.freshet.messages.Topic;
import org.freshet.messages.flood.FloodStatus;
import org.freshet.messages.live.Alert;
import org.freshet.messages.reading.Forecast;
import org.freshet.messages.settings.GaugeSettings;
import org.freshet.messages.settings.LevelMarks;
import org.freshet.messaging.streams.Outlet;
import org.jspecify.annotations.Nullable;

/** Joins one gauge's status, model, settings and forecast, whichever of them comes first. */
final class LiveGauge {
  private static final String SETTINGS = "settings";
  private static final String STATUS = "status";
  private static final String MODEL = "model";
  private static final String DRAWS = "draws";
  private static final String ALERTS = "alerts";
  private static final String AWAITS_OWN_MODEL = "awaits-own-model";

  /**
   * The model without its draws.
   *
   * @param peaks at the return periods of the present settings
   */
  record KnownModel(LiveModel.Summary summary, LevelMarks peaks) {}

  private final GaugeStore store;
  private final KeptForecast forecast;
  private final String gauge;
  private final Outlet outlet;
  private final LostBooks lostBooks;
  private GaugeSettings settings;
  private @Nullable FloodStatus status;
  private @Nullable KnownModel model;
  private @Nullable AlertBook alerts;

  /** After a deletion, a fit that was in flight must not judge a new gauge of the same id. */
  private boolean awaitsOwnModel;

  /** Held only while a flood or a forecast needs it: the draws of 1,000 gauges would add up. */
  private @Nullable Rarity rarity;

  LiveGauge(KeyValueStore<String, byte[]> all, String gauge, Outlet outlet, LostBooks lostBooks) {
    store = new GaugeStore(all, gauge);
    this.gauge = gauge;
    this.outlet = outlet;
    this.lostBooks = lostBooks;
    settings = store.load(SETTINGS, GaugeSettings.class).orElse(GaugeSettings.DEFAULTS);
    status = store.load(STATUS, FloodStatus.class).orElse(null);
    model = store.load(MODEL, KnownModel.class).orElse(null);
    alerts = store.load(ALERTS, AlertBook.class).orElse(null);
    forecast = new KeptForecast(store);
    awaitsOwnModel = store.has(AWAITS_OWN_MODEL);
  }

  /** Takes in a status; null means that the gauge was deleted. */
  void status(@Nullable FloodStatus latest, Instant now) {
    FloodStatus previous = status;
    status = latest;
    store.save(STATUS, latest);
    if (latest != null) {
      judge(now);
      return;
    }
    AlertBook book = alerts;
    if (book != null) {
      boolean replayed = previous != null && previous.arrival().compareTo(book.heard()) < 0;
      if (forecast.deletion().map(book::predates).orElse(!replayed)) {
        close(book, now);
      }
    }
    // The model's own tombstone may wait behind other fits, while the id is used for another river.
    model(null, now);
    awaitsOwnModel = true;
    store.save(AWAITS_OWN_MODEL, true);
    outlet.send(Topic.LIVE_RISK, gauge, null);
    outlet.send(Topic.FORECAST_RISK, gauge, null);
  }

  void model(@Nullable LiveModel latest, Instant now) {
    model = latest == null ? null : known(latest);
    rarity = null;
    store.save(MODEL, model);
    store.save(DRAWS, latest);
    judge(now);
  }

  void settings(GaugeSettings latest, Instant now) {
    boolean otherPeriods = !latest.alert().alertPeriods().equals(settings.alert().alertPeriods());
    settings = latest;
    store.save(SETTINGS, latest.equals(GaugeSettings.DEFAULTS) ? null : latest);
    if (otherPeriods) {
      model = store.load(DRAWS, LiveModel.class).map(this::known).orElse(null);
      store.save(MODEL, model);
    }
    judge(now);
  }

  /** Takes in a forecast, with the time at which it reached Kafka. */
  void forecast(Forecast latest, @Nullable Instant received, Instant now) {
    if (forecast.offer(latest, received, now)) {
      judgeForecast();
    }
  }

  /** Withdraws the standing alerts, and keeps the book so that a replay raises nothing. */
  private void close(AlertBook book, Instant now) {
    book.withdrawn(now).forEach(this::publish);
    alerts = book.closed();
    store.save(ALERTS, alerts);
  }

  /**
   * Takes in a deletion, which comes before or after that of the status. Its time tells a new one
   * from one that is replayed, which must not clear the alerts of a later gauge of the same id.
   */
  void deleted(Deletion deletion, Instant now) {
    if (status == null && alerts != null && alerts.predates(deletion)) {
      close(alerts, now);
    }
    if (forecast.delete(deletion)) {
      outlet.send(Topic.FORECAST_RISK, gauge, null);
    }
  }

  boolean hasForecast() {
    return forecast.isPresent();
  }

  void judgeForecast() {
    FloodStatus current = status;
    if (current != null && current.newest() != null) {
      forecast
          .get()
          .ifPresent(
              kept ->
                  outlet.send(
                      Topic.FORECAST_RISK, gauge, EnsembleRisk.of(kept, current, yardstick())));
      rarity = current.flood() == null ? null : rarity;
    }
  }

  private void judge(Instant now) {
    FloodStatus current = status;
    if (current == null) {
      return;
    }
    if (awaitsOwnModel
        && model != null
        && model.summary().fingerprint().equals(current.fingerprint())) {
      awaitsOwnModel = false;
      store.save(AWAITS_OWN_MODEL, null);
    }
    Yardstick yardstick = yardstick();
    Yardstick.Verdict verdict = yardstick.judge(current.flood());
    AlertBook before = lostBooks.open(current, alerts);
    boolean hadReading = before.seen() != null;
    AlertBook.Entry entry = before.enter(current, yardstick, verdict, now);
    alerts = entry.book();
    store.save(ALERTS, alerts);
    entry.alerts().forEach(this::publish);
    if (current.newest() != null) {
      outlet.send(
          Topic.LIVE_RISK,
          gauge,
          LiveReport.of(current, yardstick, verdict, alerts.level()).at(now));
    } else if (hadReading) {
      outlet.send(Topic.LIVE_RISK, gauge, null);
      outlet.send(Topic.FORECAST_RISK, gauge, null);
    }
    rarity = current.flood() == null ? null : rarity;
  }

  /** A model of daily means must not judge an hourly peak while its successor is being fitted. */
  private Yardstick yardstick() {
    FloodStatus.RecentFlows recent = status == null ? null : status.recent();
    boolean sameStep = recent == null || recent.step().equals(settings.flood().step());
    return model != null && !awaitsOwnModel && sameStep && model.summary().suits(settings.flood())
        ? new Yardstick(settings, model.summary(), model.peaks(), this::rarity)
        : new Yardstick(settings, null, LevelMarks.NONE, this::rarity);
  }

  private Rarity rarity() {
    if (rarity == null) {
      rarity = new Rarity(store.load(DRAWS, LiveModel.class).orElseThrow().risk());
    }
    return rarity;
  }

  private KnownModel known(LiveModel whole) {
    return new KnownModel(whole.summary(), whole.peaksOf(settings.alert().alertPeriods()));
  }

  private void publish(Alert alert) {
    outlet.send(Topic.ALERTS, alert.id(), alert);
  }
}
