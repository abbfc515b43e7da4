package org.freshet.simulation;

import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.StoreBuilder;
import org.apache.kafka.streams.state.Stores;
import org.freshet.messages.Topic;
import org.freshet.messages.basin.Basin;
import org.freshet.messaging.TopicNames;
import org.freshet.messaging.streams.JsonSerde;
import org.freshet.messaging.streams.Outlet;

/** Basins, daily flows and alert flows in; day models, outlooks and synchrony out. */
final class SimulationTopology {
  private static final String SOURCE = "basins-source";
  private static final String KEEPER = "basin-keeper";

  private SimulationTopology() {}

  static Topology of(TopicNames topics, Pace pace) {
    Topology topology = new Topology();
    GaugeData data = new GaugeData();
    data.addTo(topology, topics);
    topology
        .addSource(
            SOURCE,
            new StringDeserializer(),
            JsonSerde.of(Basin.class).deserializer(),
            topics.of(Topic.BASINS))
        .addProcessor(KEEPER, () -> new BasinKeeper(data, pace), SOURCE)
        .addStateStore(store(BasinKeeper.BASINS, Basin.class), KEEPER)
        .addStateStore(store(BasinKeeper.PUBLISHED, Published.class), KEEPER);
    return Outlet.connect(
        topology, KEEPER, topics, Topic.BASIN_MODELS, Topic.OUTLOOKS, Topic.SYNCHRONY);
  }

  private static <V> StoreBuilder<KeyValueStore<String, V>> store(String name, Class<V> type) {
    return Stores.keyValueStoreBuilder(
        Stores.persistentKeyValueStore(name), Serdes.String(), JsonSerde.of(type));
  }
}
