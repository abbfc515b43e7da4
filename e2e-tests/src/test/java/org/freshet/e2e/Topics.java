package org.freshet.e2e;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.freshet.messages.Json;

/** A running Freshet's topics, as any outside producer or consumer sees them. */
final class Topics implements AutoCloseable {
  private final KafkaProducer<String, byte[]> producer;
  private final KafkaConsumer<String, byte[]> consumer;

  Topics(RunningFreshet freshet) {
    producer =
        new KafkaProducer<>(
            Map.of("bootstrap.servers", freshet.kafka(), "linger.ms", 0),
            new StringSerializer(),
            new ByteArraySerializer());
    consumer =
        new KafkaConsumer<>(
            Map.of(
                "bootstrap.servers",
                freshet.kafka(),
                "isolation.level",
                "read_committed",
                "fetch.max.wait.ms",
                20),
            new StringDeserializer(),
            new ByteArrayDeserializer());
  }

  /** Writes to a partition of the writer's choice, and waits for Kafka's answer. */
  RecordMetadata write(String topic, int partition, String key, byte[] value) {
    try {
      return producer.send(new ProducerRecord<>("freshet." + topic, partition, key, value)).get();
    } catch (ExecutionException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** Every message that a topic has under a key, oldest first, and null for a deletion. */
  <T> List<T> read(String topic, String key, Class<T> type) {
    List<TopicPartition> partitions =
        consumer.partitionsFor("freshet." + topic).stream()
            .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
            .toList();
    consumer.assign(partitions);
    consumer.seekToBeginning(partitions);
    Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
    List<T> messages = new ArrayList<>();
    while (partitions.stream().anyMatch(p -> consumer.position(p) < ends.get(p))) {
      for (ConsumerRecord<String, byte[]> record : consumer.poll(Duration.ofMillis(100))) {
        if (key.equals(record.key())) {
          messages.add(record.value() == null ? null : Json.read(record.value(), type));
        }
      }
    }
    return messages;
  }

  @Override
  public void close() {
    producer.close();
    consumer.close();
  }
}
