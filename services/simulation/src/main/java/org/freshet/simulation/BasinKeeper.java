package org.freshet.simulation;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.freshet.messages.GaugeId;
import org.freshet.messages.basin.Basin;
import org.freshet.messaging.streams.Outlet;
import org.freshet.statistics.BadInputException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the results of one partition's basins current. A result and the note that it was published
 * are written in one transaction, so after a crash just the missing results are made again.
 */
final class BasinKeeper extends ContextualProcessor<String, Basin, String, byte @Nullable []> {
  static final String BASINS = "basins";
  static final String PUBLISHED = "published";
  static final Duration BEAT = Duration.ofMillis(200);

  private static final Logger LOG = Logger.getLogger(BasinKeeper.class);

  private record Watched(Basin basin, List<Lane> lanes) {}

  private final GaugeData data;
  private final Pace pace;
  private final Map<String, Watched> watched = new TreeMap<>();

  BasinKeeper(GaugeData data, Pace pace) {
    this.data = data;
    this.pace = pace;
  }

  @Override
  public void init(ProcessorContext<String, byte @Nullable []> context) {
    super.init(context);
    try (KeyValueIterator<String, Basin> stored = basins().all()) {
      stored.forEachRemaining(entry -> watch(entry.key, entry.value));
    }
    context.schedule(BEAT, PunctuationType.WALL_CLOCK_TIME, this::attend);
  }

  /** Results for other gauges are withdrawn at once, so that none passes for the new basin's. */
  @Override
  public void process(Record<String, Basin> record) {
    if (record.key() == null) {
      throw new BadInputException("a basin's message needs the basin's id as its key");
    }
    String id = GaugeId.check(record.key());
    Basin basin = record.value();
    Watched old = watched.get(id);
    if (old != null && old.basin().equals(basin)) {
      return;
    }
    if (old != null) {
      old.lanes().forEach(Lane::cancel);
      watched.remove(id);
    }
    Scan.under(id, published()).forEach(result -> publish(id, Result.withdrawal(result)));
    basins().put(id, basin);
    if (basin != null) {
      watch(id, basin);
    }
  }

  @Override
  public void close() {
    watched.values().forEach(basin -> basin.lanes().forEach(Lane::cancel));
    watched.clear();
  }

  private void watch(String id, Basin basin) {
    Lane outlook = lane(id, basin, OutlookUpdate::new, pace.outlooks());
    Lane synchrony = lane(id, basin, SynchronyUpdate::new, pace.synchrony());
    watched.put(id, new Watched(basin, List.of(outlook, synchrony)));
  }

  private Lane lane(
      String id,
      Basin basin,
      BiFunction<BasinInputs, List<Published>, Update> update,
      Executor executor) {
    return new Lane(
        pace.rest(),
        () -> {
          BasinInputs inputs = data.inputs(context(), id, basin.gauges());
          return Job.start(update.apply(inputs, Scan.under(id, published())), executor);
        });
  }

  private void attend(long now) {
    watched.forEach(
        (id, entry) -> {
          long revision = data.revision(entry.basin().gauges());
          try {
            entry
                .lanes()
                .forEach(lane -> lane.attend(now, revision, result -> publish(id, result)));
          } catch (KafkaException failure) {
            throw failure;
          } catch (RuntimeException failure) {
            LOG.errorf(failure, "could not attend to the basin %s", id);
          }
        });
  }

  private void publish(String id, Result result) {
    Outlet.of(context()).send(result.topic(), result.key(), result.message());
    String key = String.join("|", id, result.topic().id(), result.key());
    published().put(key, result.message() == null ? null : Published.of(result));
  }

  private KeyValueStore<String, Basin> basins() {
    return context().getStateStore(BASINS);
  }

  private KeyValueStore<String, Published> published() {
    return context().getStateStore(PUBLISHED);
  }
}
