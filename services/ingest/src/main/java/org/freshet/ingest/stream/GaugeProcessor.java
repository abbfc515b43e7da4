package org.freshet.ingest.stream;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.freshet.messaging.streams.Outlet;
import org.freshet.messaging.streams.Ticker;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Runs the keepers of one partition's gauges. */
final class GaugeProcessor implements Processor<String, GaugeInput, String, byte @Nullable []> {
  static final String STORE = "records";
  static final Duration TICK = Duration.ofMillis(50);

  private static final Logger LOG = Logger.getLogger(GaugeProcessor.class);

  private final Counter readings;
  private final Counter extractions;
  private final Map<String, GaugeKeeper> keepers = new HashMap<>();
  private final Set<String> owing = new LinkedHashSet<>();
  private final Ticker ticker = new Ticker(TICK, () -> !owing.isEmpty(), this::tick);
  private @Nullable ProcessorContext<String, byte @Nullable []> context;

  GaugeProcessor(MeterRegistry meters) {
    readings = meters.counter("freshet.ingest.readings");
    extractions = meters.counter("freshet.ingest.extractions");
  }

  @Override
  public void init(ProcessorContext<String, byte @Nullable []> given) {
    context = given;
    // A task that is revived after an aborted transaction must forget what it did not commit.
    keepers.clear();
    owing.clear();
    owing.addAll(GaugeKeeper.owingWork(store()));
    ticker.restart(given);
  }

  @Override
  public void process(Record<String, GaugeInput> record) {
    long now = context().currentSystemTimeMs();
    GaugeKeeper keeper = keeper(record.key(), now);
    if (record.value() instanceof GaugeInput.Readings message) {
      keeper.accept(message, now, Outlet.of(context()));
      message.runs().values().forEach(run -> readings.increment(run.size()));
    } else if (record.value() instanceof GaugeInput.Settings message) {
      keeper.accept(message.settings(), now, Outlet.of(context()));
    }
    if (keeper.owesWork()) {
      owing.add(record.key());
      ticker.wake(context());
    }
  }

  /** One extraction a tick, so that readings get their turn while many gauges wait for theirs. */
  private void tick(long now) {
    boolean extracted = false;
    for (Iterator<String> gauges = owing.iterator(); gauges.hasNext(); ) {
      String gauge = gauges.next();
      try {
        GaugeKeeper keeper = keeper(gauge, now);
        extracted |= keeper.catchUp(now, !extracted, Outlet.of(context()));
        if (!keeper.owesWork()) {
          gauges.remove();
        }
      } catch (KafkaException e) {
        throw e;
      } catch (RuntimeException e) {
        LOG.errorf(e, "gauge %s stays pending, and is tried again with its next reading", gauge);
        gauges.remove();
      }
    }
    extractions.increment(extracted ? 1 : 0);
  }

  private GaugeKeeper keeper(String gauge, long now) {
    return keepers.computeIfAbsent(gauge, id -> new GaugeKeeper(store(), id, now));
  }

  private KeyValueStore<Bytes, byte[]> store() {
    return context().getStateStore(STORE);
  }

  private ProcessorContext<String, byte @Nullable []> context() {
    return requireNonNull(context, "not initialised");
  }
}
