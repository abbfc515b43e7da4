package org.freshet.messaging.stage;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.TopicPartition;

/**
 * Each unbroken spell for which this replica holds a partition. A record is good for its own spell
 * only: while the partition was away, another replica may have worked on a newer one.
 */
@Singleton
@Identifier("freshet-tenures")
final class Tenures implements KafkaConsumerRebalanceListener {
  private record Seat(String group, TopicPartition partition) {}

  private final Map<Seat, AtomicBoolean> held = new ConcurrentHashMap<>();

  /** Tells, at any later time, whether the present spell still lasts. */
  BooleanSupplier current(String group, TopicPartition partition) {
    return held.getOrDefault(new Seat(group, partition), new AtomicBoolean())::get;
  }

  @Override
  public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
    String group = consumer.groupMetadata().groupId();
    partitions.forEach(
        partition -> held.putIfAbsent(new Seat(group, partition), new AtomicBoolean(true)));
  }

  /** Partitions that are lost, and not handed over, come here too. */
  @Override
  public void onPartitionsRevoked(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
    String group = consumer.groupMetadata().groupId();
    for (TopicPartition partition : partitions) {
      AtomicBoolean lasts = held.remove(new Seat(group, partition));
      if (lasts != null) {
        lasts.set(false);
      }
    }
  }
}
