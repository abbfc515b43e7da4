package org.freshet.riskmetrics.live;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.apache.kafka.streams.state.KeyValueStore;
import org.freshet.messages.Json;
import org.freshet.messages.Topic;
import org.freshet.messages.flood.FloodStatus;
import org.freshet.messages.live.Alert;
import org.freshet.messages.reading.Forecast;
import org.freshet.messages.settings.GaugeSettings;
import org.freshet.messages.settings.LevelMarks;
import org.freshet.messaging.Outlet;
import org.jspecify.annotations.Nullable;

/** Joins one gauge's status, model, settings and forecast, whichever of them comes first. */
final class LiveGauge {
  private static final String SETTINGS = "settings";
  private static final String STATUS = "status";
  private static final String MODEL = "model";
  private static final String DRAWS = "draws";
  private static final String ALERTS = "alerts";
  private static final String FORECAST = "forecast";

  /**
   * The model without its draws.
   *
   * @param peaks at the return periods of the present settings
   */
  record KnownModel(LiveModel.Summary summary, LevelMarks peaks) {}

  private final KeyValueStore<String, byte[]> store;
  private final String gauge;
  private final Outlet outlet;
  private final LostBooks lostBooks;
  private GaugeSettings settings;
  private @Nullable FloodStatus status;
  private @Nullable KnownModel model;
  private @Nullable AlertBook alerts;
  private boolean hasForecast;

  /** Held only while a flood or a forecast needs it: the draws of 1,000 gauges would add up. */
  private @Nullable Rarity rarity;

  LiveGauge(KeyValueStore<String, byte[]> store, String gauge, Outlet outlet, LostBooks lostBooks) {
    this.store = store;
    this.gauge = gauge;
    this.outlet = outlet;
    this.lostBooks = lostBooks;
    settings = load(SETTINGS, GaugeSettings.class).orElse(GaugeSettings.DEFAULTS);
    status = load(STATUS, FloodStatus.class).orElse(null);
    model = load(MODEL, KnownModel.class).orElse(null);
    alerts = load(ALERTS, AlertBook.class).orElse(null);
    hasForecast = store.get(key(FORECAST)) != null;
  }

  /** Takes in a status; null means that the gauge was deleted. */
  void status(@Nullable FloodStatus latest, Instant now) {
    status = latest;
    save(STATUS, latest);
    if (latest != null) {
      judge(now);
      return;
    }
    if (alerts != null) {
      alerts.withdrawn(now).forEach(this::publish);
      alerts = alerts.closed();
      save(ALERTS, alerts);
    }
    // The model's own tombstone may wait behind other fits, while the id is used for another river.
    model(null, now);
    hasForecast = false;
    save(FORECAST, null);
    outlet.send(Topic.LIVE_RISK, gauge, null);
    outlet.send(Topic.FORECAST_RISK, gauge, null);
  }

  void model(@Nullable LiveModel latest, Instant now) {
    model = latest == null ? null : known(latest);
    rarity = null;
    save(MODEL, model);
    save(DRAWS, latest);
    judge(now);
  }

  void settings(GaugeSettings latest, Instant now) {
    boolean otherPeriods = !latest.alert().alertPeriods().equals(settings.alert().alertPeriods());
    settings = latest;
    save(SETTINGS, latest.equals(GaugeSettings.DEFAULTS) ? null : latest);
    if (otherPeriods) {
      model = load(DRAWS, LiveModel.class).map(this::known).orElse(null);
      save(MODEL, model);
    }
    judge(now);
  }

  /**
   * Takes in a forecast, unless one that was issued later has come before it. An issue in the
   * future gives way to one that is not, or a mistyped year would shut out every other.
   */
  void forecast(Forecast latest, Instant now) {
    Instant tomorrow = now.plus(Duration.ofDays(1));
    if (load(FORECAST, Forecast.class)
        .filter(kept -> kept.issued().isAfter(latest.issued()))
        .filter(kept -> !kept.issued().isAfter(tomorrow) || latest.issued().isAfter(tomorrow))
        .isEmpty()) {
      save(FORECAST, latest);
      hasForecast = true;
      judgeForecast();
    }
  }

  boolean hasForecast() {
    return hasForecast;
  }

  void judgeForecast() {
    FloodStatus current = status;
    if (current != null && current.newest() != null) {
      load(FORECAST, Forecast.class)
          .ifPresent(
              forecast ->
                  outlet.send(
                      Topic.FORECAST_RISK, gauge, EnsembleRisk.of(forecast, current, yardstick())));
      rarity = current.flood() == null ? null : rarity;
    }
  }

  private void judge(Instant now) {
    FloodStatus current = status;
    if (current == null) {
      return;
    }
    Yardstick yardstick = yardstick();
    Yardstick.Verdict verdict = yardstick.judge(current.flood());
    AlertBook before = alerts == null ? lostBooks.open(current) : alerts;
    boolean hadReading = before.seen() != null;
    AlertBook.Entry entry = before.enter(current, yardstick, verdict, now);
    alerts = entry.book();
    save(ALERTS, alerts);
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
    return model != null && sameStep && model.summary().suits(settings.flood())
        ? new Yardstick(settings, model.summary(), model.peaks(), this::rarity)
        : new Yardstick(settings, null, LevelMarks.NONE, this::rarity);
  }

  private Rarity rarity() {
    if (rarity == null) {
      rarity = new Rarity(load(DRAWS, LiveModel.class).orElseThrow().risk());
    }
    return rarity;
  }

  private KnownModel known(LiveModel whole) {
    return new KnownModel(whole.summary(), whole.peaksOf(settings.alert().alertPeriods()));
  }

  private void publish(Alert alert) {
    outlet.send(Topic.ALERTS, alert.id(), alert);
  }

  private <T> Optional<T> load(String part, Class<T> type) {
    return Optional.ofNullable(store.get(key(part))).map(json -> Json.read(json, type));
  }

  private void save(String part, @Nullable Object value) {
    store.put(key(part), value == null ? null : Json.write(value));
  }

  private String key(String part) {
    return gauge + "|" + part;
  }
}
