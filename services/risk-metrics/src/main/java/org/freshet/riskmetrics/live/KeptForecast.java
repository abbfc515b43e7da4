package org.freshet.riskmetrics.live;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.freshet.messages.Deletion;
import org.freshet.messages.reading.Forecast;
import org.jspecify.annotations.Nullable;

/**
 * The forecast that counts at a gauge. Forecasts and deletions come on topics of their own, in any
 * order, so the time at which each reached Kafka decides what a deletion takes with it.
 */
final class KeptForecast {
  private static final String FORECAST = "forecast";
  private static final String RECEIVED = "forecast-received";
  private static final String PASSED_OVER = "forecast-passed-over";
  private static final String DELETION = "deletion";

  /** The last forecast that gave way to a later issue. It counts if only that one is deleted. */
  record PassedOver(Forecast forecast, Instant received) {}

  private final GaugeStore store;
  private boolean present;

  KeptForecast(GaugeStore store) {
    this.store = store;
    present = store.has(FORECAST);
  }

  boolean isPresent() {
    return present;
  }

  Optional<Forecast> get() {
    return store.load(FORECAST, Forecast.class);
  }

  /** Takes a forecast in, and tells whether it is now the one that counts. */
  boolean offer(Forecast offered, @Nullable Instant received, Instant now) {
    if (received != null && deletion().filter(last -> last.voids(received)).isPresent()) {
      return false;
    }
    if (get().filter(kept -> outranks(kept, offered, received, now)).isPresent()) {
      store.save(PASSED_OVER, received == null ? null : new PassedOver(offered, received));
      return false;
    }
    keep(offered, received);
    return true;
  }

  /** Drops what the deleted gauge was sent, and tells whether the forecast that counted went. */
  boolean delete(Deletion deletion) {
    if (deletion().filter(last -> last.voids(deletion.time())).isPresent()) {
      return false;
    }
    store.save(DELETION, deletion);
    Optional<PassedOver> next =
        store.load(PASSED_OVER, PassedOver.class).filter(other -> !deletion.voids(other.received));
    store.save(PASSED_OVER, null);
    if (!present || received().filter(time -> !deletion.voids(time)).isPresent()) {
      return false;
    }
    next.ifPresentOrElse(other -> keep(other.forecast, other.received), () -> keep(null, null));
    return true;
  }

  /** An issue in the future gives way to one that is not, or a mistyped year would shut all out. */
  private boolean outranks(
      Forecast kept, Forecast offered, @Nullable Instant received, Instant now) {
    if (kept.issued().equals(offered.issued())) {
      return received != null && received().filter(received::isBefore).isPresent();
    }
    Instant tomorrow = now.plus(Duration.ofDays(1));
    return kept.issued().isAfter(offered.issued())
        && (!kept.issued().isAfter(tomorrow) || offered.issued().isAfter(tomorrow));
  }

  private void keep(@Nullable Forecast forecast, @Nullable Instant received) {
    present = forecast != null;
    store.save(FORECAST, forecast);
    store.save(RECEIVED, received);
  }

  private Optional<Instant> received() {
    return store.load(RECEIVED, Instant.class);
  }

  /** The gauge's last deletion. */
  Optional<Deletion> deletion() {
    return store.load(DELETION, Deletion.class);
  }
}
