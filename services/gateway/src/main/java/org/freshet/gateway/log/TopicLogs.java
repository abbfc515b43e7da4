package org.freshet.gateway.log;

import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.freshet.gateway.view.Unavailable;
import org.freshet.messaging.Cluster;

/** Lends out readers of topics. Each is a Kafka client with its buffers, so only a few are open. */
@Singleton
public final class TopicLogs {
  private static final int MAX_OPEN = 4;
  private static final int WAIT_SECONDS = 5;

  private final Semaphore free = new Semaphore(MAX_OPEN);
  private final Cluster cluster;

  TopicLogs(Cluster cluster) {
    this.cluster = cluster;
  }

  /** Does some reading, which fails as {@link Unavailable} when Kafka does not answer. */
  public <R> R read(Function<TopicLog, R> reading) {
    acquire();
    try (KafkaConsumer<String, byte[]> consumer = consumer()) {
      return reading.apply(new TopicLog(consumer, cluster.topics()));
    } catch (KafkaException e) {
      throw new Unavailable("Kafka could not be read; it is safe to try again", e);
    } finally {
      free.release();
    }
  }

  private void acquire() {
    try {
      if (!free.tryAcquire(WAIT_SECONDS, TimeUnit.SECONDS)) {
        throw new Unavailable(MAX_OPEN + " requests are reading Kafka's log already");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Unavailable("Freshet is stopping", e);
    }
  }

  private KafkaConsumer<String, byte[]> consumer() {
    Map<String, Object> config = cluster.clientSettings();
    config.put(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
    config.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
    config.put(ConsumerConfig.ENABLE_METRICS_PUSH_CONFIG, false);
    config.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
    config.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
    config.put(ConsumerConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, (int) TopicLog.PATIENCE.toMillis());
    config.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 10);
    config.put(ConsumerConfig.MAX_PARTITION_FETCH_BYTES_CONFIG, 256 << 10);
    return new KafkaConsumer<>(config, new StringDeserializer(), new ByteArrayDeserializer());
  }
}
