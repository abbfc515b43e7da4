package org.freshet.ingest.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.processor.api.MockProcessorContext;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.freshet.messages.Json;
import org.freshet.messages.Topic;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.flood.FloodStatus;
import org.freshet.messages.reading.Arrival;
import org.freshet.messages.reading.Reading;
import org.freshet.messages.reading.ReadingBatch;
import org.freshet.messages.settings.GaugeSettings;
import org.jspecify.annotations.Nullable;

/** One gauge's keeper on a store in memory, with a clock and compacted topics of its own. */
final class KeptGauge {
  final List<FloodSeries> series = new ArrayList<>();
  final List<FloodStatus> statuses = new ArrayList<>();
  final NavigableMap<String, Object> topics = new TreeMap<>();
  int storeCalls;
  int extractions;
  long now = Instant.parse("2100-01-01T00:00:00Z").toEpochMilli();

  private final KeyValueStore<Bytes, byte[]> store;
  private GaugeKeeper keeper;
  private long offset;

  /** Gives the proxy a type without parameters. */
  interface Store extends KeyValueStore<Bytes, byte[]> {}

  KeptGauge() {
    KeyValueStore<Bytes, byte[]> memory = Stores.inMemoryKeyValueStore("records").get();
    memory.init(new MockProcessorContext<String, String>().getStateStoreContext(), memory);
    store =
        (Store)
            Proxy.newProxyInstance(
                Store.class.getClassLoader(),
                new Class<?>[] {Store.class},
                (proxy, method, arguments) -> {
                  storeCalls += method.getReturnType() == KeyValueIterator.class ? 1_000 : 1;
                  return method.invoke(memory, arguments);
                });
    keeper = new GaugeKeeper(store, "g", now);
  }

  /** The place of the next message to reach Kafka. */
  Arrival next() {
    return new Arrival(now, 0, offset++);
  }

  KeptGauge send(List<Reading> readings) {
    return deliver(ReadingBatch.of("g", readings), next());
  }

  KeptGauge deliver(ReadingBatch batch, Arrival arrival) {
    return deliver(
        GaugeInput.serde().serializer().serialize("", GaugeInput.Readings.of(batch, arrival)));
  }

  /** An input as it is on the repartition topic. */
  KeptGauge deliver(byte[] bytes) {
    GaugeInput input = GaugeInput.serde().deserializer().deserialize("", bytes);
    if (input instanceof GaugeInput.Settings chosen) {
      return set(chosen.settings());
    }
    keeper.accept((GaugeInput.Readings) input, now, this::publish);
    return this;
  }

  /** An entry of the store's changelog, which counts after a restart. */
  void restore(byte[] key, byte[] value) {
    store.put(Bytes.wrap(key), value);
  }

  KeptGauge set(GaugeSettings settings) {
    keeper.accept(settings, now, this::publish);
    return this;
  }

  KeptGauge after(long millis) {
    now += millis;
    extractions += keeper.catchUp(now, true, this::publish) ? 1 : 0;
    return this;
  }

  /**
   * Waits for the work that is owed, some of which comes to light only once readings are averaged.
   */
  KeptGauge settle() {
    return after(GaugeKeeper.BACKLOG).after(GaugeKeeper.SETTLING);
  }

  /** Forgets all that is not in the store. */
  KeptGauge restart() {
    assertThat(GaugeKeeper.owingWork(store))
        .isEqualTo(keeper.owesWork() ? List.of("g") : List.of());
    keeper = new GaugeKeeper(store, "g", now);
    return this;
  }

  FloodSeries lastSeries() {
    return series.get(series.size() - 1);
  }

  FloodStatus status() {
    return statuses.get(statuses.size() - 1);
  }

  Map<String, Object> dailyFlows() {
    return topics.subMap("daily-flows", "daily-flowt");
  }

  private void publish(Topic topic, String key, @Nullable Object message) {
    topics.compute(topic.id() + " " + key, (unused, before) -> message);
    if (message instanceof FloodSeries floods) {
      series.add(floods);
    } else if (message instanceof FloodStatus status) {
      statuses.add(Json.read(Json.write(status), FloodStatus.class));
    }
  }
}
