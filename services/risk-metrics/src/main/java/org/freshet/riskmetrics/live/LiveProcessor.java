package org.freshet.riskmetrics.live;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.freshet.messaging.Outlet;
import org.freshet.statistics.BadInputException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Runs the gauges of one partition. */
final class LiveProcessor
    extends ContextualProcessor<String, LiveProcessor.Change, String, byte @Nullable []> {
  static final String STORE = "gauges";

  /** A forecast is judged anew this soon after a change, and one at a time, between readings. */
  static final Duration TICK = Duration.ofMillis(250);

  static final Duration FORECAST_DELAY = Duration.ofSeconds(2);

  private static final Logger LOG = Logger.getLogger(LiveProcessor.class);

  /** What a message on any of the joined topics does to its gauge. */
  interface Change {
    void applyTo(LiveGauge gauge, Instant now);

    /** Whether the gauge's forecast must be judged again afterwards. */
    default boolean outdatesForecast() {
      return true;
    }
  }

  private final Map<String, LiveGauge> gauges = new HashMap<>();
  private final Map<String, Long> forecastsDue = new LinkedHashMap<>();

  @Override
  public void init(ProcessorContext<String, byte @Nullable []> context) {
    super.init(context);
    // A task that is revived after an aborted transaction must forget what it did not commit.
    gauges.clear();
    context.schedule(TICK, PunctuationType.WALL_CLOCK_TIME, this::tick);
  }

  @Override
  public void process(Record<String, Change> record) {
    if (record.key() == null) {
      throw new BadInputException("the message has no key, where its gauge's id was expected");
    }
    long now = context().currentSystemTimeMs();
    LiveGauge gauge = gauge(record.key());
    record.value().applyTo(gauge, Instant.ofEpochMilli(now));
    if (gauge.hasForecast() && record.value().outdatesForecast()) {
      forecastsDue.putIfAbsent(record.key(), now + FORECAST_DELAY.toMillis());
    }
  }

  private void tick(long now) {
    Iterator<Map.Entry<String, Long>> due = forecastsDue.entrySet().iterator();
    Map.Entry<String, Long> first = due.hasNext() ? due.next() : null;
    if (first == null || first.getValue() > now) {
      return;
    }
    due.remove();
    try {
      gauge(first.getKey()).judgeForecast();
    } catch (KafkaException e) {
      throw e;
    } catch (RuntimeException e) {
      LOG.errorf(e, "the forecast of gauge %s could not be judged again", first.getKey());
    }
  }

  private LiveGauge gauge(String id) {
    return gauges.computeIfAbsent(
        id, unused -> new LiveGauge(context().getStateStore(STORE), id, Outlet.of(context())));
  }
}
