package org.freshet.riskmetrics.live;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.freshet.messages.Topic;
import org.freshet.messages.live.Alert;
import org.freshet.messaging.Cluster;
import org.freshet.messaging.MessageValues;
import org.freshet.statistics.BadInputException;
import org.jboss.logging.Logger;

/** Reads the {@code alerts} topic from its start to its present end. */
@Singleton
final class KafkaAlertLog implements AlertLog {
  private static final Logger LOG = Logger.getLogger(KafkaAlertLog.class);
  private static final Duration POLL = Duration.ofMillis(20);

  /** Well within the time-out of the transaction that waits for it. */
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private final Cluster cluster;

  KafkaAlertLog(Cluster cluster) {
    this.cluster = cluster;
  }

  @Override
  public Collection<Alert> read() {
    Map<String, Object> config = cluster.clientSettings();
    config.put(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
    config.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
    config.put(ConsumerConfig.ENABLE_METRICS_PUSH_CONFIG, false);
    config.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, (int) POLL.toMillis());
    try (Consumer<byte[], byte[]> consumer =
        new KafkaConsumer<>(config, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
      return read(consumer, cluster.topics().of(Topic.ALERTS));
    }
  }

  static Collection<Alert> read(Consumer<byte[], byte[]> consumer, String topic) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    List<TopicPartition> partitions =
        consumer.partitionsFor(topic, PATIENCE).stream()
            .map(partition -> new TopicPartition(topic, partition.partition()))
            .toList();
    consumer.assign(partitions);
    consumer.seekToBeginning(partitions);
    Map<TopicPartition, Long> ends = consumer.endOffsets(partitions, PATIENCE);
    Map<String, Alert> alerts = new LinkedHashMap<>();
    while (ends.entrySet().stream()
        .anyMatch(end -> consumer.position(end.getKey(), PATIENCE) < end.getValue())) {
      if (System.nanoTime() - deadline > 0) {
        throw new TimeoutException("could not read " + topic + " to its end");
      }
      for (ConsumerRecord<byte[], byte[]> record : consumer.poll(POLL)) {
        try {
          if (record.value() != null) {
            Alert alert = MessageValues.read(record.value(), Alert.class);
            alerts.put(alert.id(), alert);
          }
        } catch (BadInputException e) {
          LOG.debug("passed over garbage, which the webhooks' reader sets aside", e);
        }
      }
    }
    return alerts.values();
  }
}
