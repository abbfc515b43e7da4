package org.freshet.simulation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessingContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.freshet.messages.Topic;
import org.freshet.messages.flood.DailyFlows;
import org.freshet.messages.live.LiveRisk;
import org.freshet.messages.settings.Gauge;
import org.freshet.messages.settings.LevelMarks;
import org.freshet.messaging.MessageValues;
import org.freshet.messaging.TopicNames;
import org.freshet.messaging.streams.GlobalStore;
import org.freshet.messaging.streams.JsonSerde;
import org.freshet.simulation.outlook.AlertFlows;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Every gauge's daily flows and alert flows. A gauge can be in any number of basins, on any
 * partition, so each instance keeps them all, in global stores.
 */
final class GaugeData {
  private static final String YEARS = "gauge-years";
  private static final String ALERT_FLOWS = "gauge-alert-flows";
  private static final String DAILY = "gauge-is-daily";

  /** How often each gauge's data have changed since this instance started. */
  private final Map<String, Long> changes = new ConcurrentHashMap<>();

  void addTo(Topology topology, TopicNames topics) {
    add(
        topology,
        YEARS,
        topics.of(Topic.DAILY_FLOWS),
        DailyFlows.class,
        DailyFlows.class,
        year -> year);
    add(
        topology,
        ALERT_FLOWS,
        topics.of(Topic.LIVE_RISK),
        LiveRisk.class,
        LevelMarks.class,
        LiveRisk::alertFlows);
    add(topology, DAILY, topics.of(Topic.GAUGES), Gauge.class, Boolean.class, GaugeData::isDaily);
  }

  /** A number that grows whenever the data of one of these gauges change. */
  long revision(List<String> gauges) {
    return gauges.stream().mapToLong(gauge -> changes.getOrDefault(gauge, 0L)).sum();
  }

  BasinInputs inputs(ProcessingContext context, String basin, List<String> gauges) {
    KeyValueStore<String, DailyFlows> yearStore = context.getStateStore(YEARS);
    KeyValueStore<String, LevelMarks> markStore = context.getStateStore(ALERT_FLOWS);
    KeyValueStore<String, Boolean> dailyStore = context.getStateStore(DAILY);
    List<DailyFlows> years = new ArrayList<>();
    List<AlertFlows> marks = new ArrayList<>();
    for (String gauge : gauges) {
      years.addAll(Scan.under(gauge, yearStore));
      marks.add(
          new AlertFlows(
              Objects.requireNonNullElse(markStore.get(gauge), LevelMarks.NONE),
              Objects.requireNonNullElse(dailyStore.get(gauge), true)));
    }
    return new BasinInputs(basin, gauges, years, marks);
  }

  private static boolean isDaily(Gauge gauge) {
    return gauge.settings().flood().step().equals(Duration.ofDays(1));
  }

  private <M, V> void add(
      Topology topology,
      String store,
      String topic,
      Class<M> message,
      Class<V> kept,
      Function<M, V> part) {
    topology.addGlobalStore(
        Stores.keyValueStoreBuilder(new GlobalStore(store), Serdes.String(), JsonSerde.of(kept))
            .withLoggingDisabled(),
        store + "-source",
        new StringDeserializer(),
        JsonSerde.of(message).deserializer(),
        topic,
        store + "-keeper",
        () -> new Keeper<>(store, part));
  }

  /** Stores the part of each message that basins use, and counts it only if that part changed. */
  private final class Keeper<M, V> extends ContextualProcessor<String, M, Void, Void> {
    private final String storeName;
    private final Function<M, V> part;

    Keeper(String storeName, Function<M, V> part) {
      this.storeName = storeName;
      this.part = part;
    }

    @Override
    public void process(Record<String, M> record) {
      String key;
      try {
        key = MessageValues.keyOf(record.key(), record.value());
      } catch (BadInputException e) {
        // The gateway sets it aside. A failure here would end the thread of the global stores.
        return;
      }
      KeyValueStore<String, @Nullable V> store = context().getStateStore(storeName);
      V value = record.value() == null ? null : part.apply(record.value());
      if (!Objects.equals(store.get(key), value)) {
        store.put(key, value);
        changes.merge(key.split("\\|", -1)[0], 1L, Long::sum);
      }
    }
  }
}
