package org.freshet.riskmetrics.live;

import java.time.Instant;
import org.apache.kafka.streams.KeyValue;
import org.freshet.messages.GaugeId;
import org.freshet.messages.reading.Forecast;
import org.freshet.messages.settings.Gauge;
import org.freshet.messages.settings.GaugeSettings;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;

/** A gauge's forecast or its settings, on their way to the task that owns the gauge. */
record Rekeyed(@Nullable Forecast forecast, @Nullable GaugeSettings settings)
    implements LiveProcessor.Change {

  static KeyValue<String, Rekeyed> ofForecast(@Nullable Forecast forecast) {
    if (forecast == null) {
      throw new BadInputException("the message is empty, where a forecast was expected");
    }
    return KeyValue.pair(forecast.gauge(), new Rekeyed(forecast, null));
  }

  /** A gauge whose settings are deleted has the defaults again. */
  static KeyValue<String, Rekeyed> ofSettings(@Nullable String key, @Nullable Gauge gauge) {
    return gauge == null
        ? KeyValue.pair(
            GaugeId.check(key == null ? "" : key), new Rekeyed(null, GaugeSettings.DEFAULTS))
        : KeyValue.pair(gauge.gauge(), new Rekeyed(null, gauge.settings()));
  }

  @Override
  public void applyTo(LiveGauge gauge, Instant now) {
    if (forecast != null) {
      gauge.forecast(forecast, now);
    } else if (settings != null) {
      gauge.settings(settings, now);
    }
  }

  @Override
  public boolean outdatesForecast() {
    return forecast == null;
  }
}
