package org.freshet.riskmetrics.live;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.freshet.messages.GaugeId;
import org.freshet.messaging.streams.Outlet;
import org.freshet.messaging.streams.Ticker;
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

  /** Starts the key of each gauge whose forecast is due. No id holds this character. */
  private static final String DUE = "|";

  private final Map<String, LiveGauge> gauges = new HashMap<>();
  private final Map<String, Long> forecastsDue = new LinkedHashMap<>();
  private final Ticker ticker = new Ticker(TICK, () -> !forecastsDue.isEmpty(), this::tick);
  private final AlertLog log;
  private @Nullable LostBooks lostBooks;

  LiveProcessor(AlertLog log) {
    this.log = log;
  }

  @Override
  public void init(ProcessorContext<String, byte @Nullable []> context) {
    super.init(context);
    // A task that is revived after an aborted transaction must forget what it did not commit.
    gauges.clear();
    forecastsDue.clear();
    // The context's own clock reads zero until its first record or tick.
    lostBooks = new LostBooks(log, Instant.now().toEpochMilli());
    try (KeyValueIterator<String, byte[]> due = store().prefixScan(DUE, new StringSerializer())) {
      due.forEachRemaining(mark -> forecastsDue.put(mark.key.substring(DUE.length()), 0L));
    }
    ticker.restart(context);
  }

  @Override
  public void process(Record<String, Change> record) {
    long now = context().currentSystemTimeMs();
    LiveGauge gauge = gauge(GaugeId.check(record.key()));
    record.value().applyTo(gauge, Instant.ofEpochMilli(now));
    if (gauge.hasForecast()
        && record.value().outdatesForecast()
        && forecastsDue.putIfAbsent(record.key(), now + FORECAST_DELAY.toMillis()) == null) {
      store().put(DUE + record.key(), new byte[] {1});
      ticker.wake(context());
    }
  }

  private void tick(long now) {
    Iterator<Map.Entry<String, Long>> due = forecastsDue.entrySet().iterator();
    Map.Entry<String, Long> first = due.hasNext() ? due.next() : null;
    if (first == null || first.getValue() > now) {
      return;
    }
    due.remove();
    store().delete(DUE + first.getKey());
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
        id, unused -> new LiveGauge(store(), id, Outlet.of(context()), requireNonNull(lostBooks)));
  }

  private KeyValueStore<String, byte[]> store() {
    return context().getStateStore(STORE);
  }
}
