package org.freshet.riskmetrics.live;

import java.time.Instant;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.freshet.messages.GaugeId;
import org.freshet.messages.reading.Arrival;
import org.freshet.messages.reading.Forecast;
import org.freshet.messages.settings.Gauge;
import org.freshet.messages.settings.GaugeSettings;
import org.freshet.messaging.FirstArrival;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * A gauge's forecast or its settings, on their way to the task that owns the gauge.
 *
 * @param received when the forecast reached Kafka
 */
record Rekeyed(
    @Nullable Forecast forecast, @Nullable GaugeSettings settings, @Nullable Instant received)
    implements LiveProcessor.Change {

  /** Notes when a forecast reached Kafka, which a resent one carries in a header. */
  static final class OfForecast extends ContextualProcessor<String, Forecast, String, Rekeyed> {
    @Override
    public void process(Record<String, Forecast> record) {
      Forecast forecast = record.value();
      if (forecast == null) {
        throw new BadInputException("the message is empty, where a forecast was expected");
      }
      Arrival arrival = FirstArrival.of(record.headers(), new Arrival(record.timestamp(), 0, 0));
      Rekeyed change = new Rekeyed(forecast, null, Instant.ofEpochMilli(arrival.appendTime()));
      context().forward(new Record<>(forecast.gauge(), change, record.timestamp()));
    }
  }

  /** A gauge whose settings are deleted has the defaults again. */
  static KeyValue<String, Rekeyed> ofSettings(@Nullable String key, @Nullable Gauge gauge) {
    return gauge == null
        ? KeyValue.pair(
            GaugeId.check(key == null ? "" : key), new Rekeyed(null, GaugeSettings.DEFAULTS, null))
        : KeyValue.pair(gauge.gauge(), new Rekeyed(null, gauge.settings(), null));
  }

  @Override
  public void applyTo(LiveGauge gauge, Instant now) {
    if (forecast != null) {
      gauge.forecast(forecast, received, now);
    } else if (settings != null) {
      gauge.settings(settings, now);
    }
  }

  @Override
  public boolean outdatesForecast() {
    return forecast == null;
  }
}
