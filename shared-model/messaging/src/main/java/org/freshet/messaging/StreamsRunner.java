package org.freshet.messaging;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.kafka.KafkaStreamsMetrics;
import io.quarkus.arc.All;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.jboss.logging.Logger;

/** The life cycle of every {@link StreamsService} in this application. */
@Singleton
public final class StreamsRunner {
  private static final Logger LOG = Logger.getLogger(StreamsRunner.class);

  /** Each exactly-once hop waits for a commit, and live risk is three hops from a reading. */
  private static final int COMMIT_MILLIS = 20;

  /** Above any message that the broker takes, so that re-keying one can never overflow. */
  private static final int INTERNAL_MESSAGE_BYTES = 8 << 20;

  private final Map<String, KafkaStreams> running = new ConcurrentSkipListMap<>();
  private final List<KafkaStreamsMetrics> metrics = new ArrayList<>();
  private final Cluster cluster;
  private final KafkaSettings settings;
  private final Publisher publisher;

  StreamsRunner(Cluster cluster, KafkaSettings settings, Publisher publisher) {
    this.cluster = cluster;
    this.settings = settings;
    this.publisher = publisher;
  }

  /** The service's application, once it has been started. */
  public Optional<KafkaStreams> streams(String service) {
    return Optional.ofNullable(running.get(service));
  }

  Map<String, KafkaStreams> running() {
    return running;
  }

  void start(
      @Observes StartupEvent start, @All List<StreamsService> services, MeterRegistry meters) {
    for (StreamsService service : services) {
      KafkaStreams streams = new KafkaStreams(service.topology(cluster.topics()), config(service));
      streams.setUncaughtExceptionHandler(
          failure -> {
            LOG.errorf(failure, "%s lost a thread and starts another", service.name());
            return StreamThreadExceptionResponse.REPLACE_THREAD;
          });
      KafkaStreamsMetrics bound = new KafkaStreamsMetrics(streams);
      metrics.add(bound);
      meters.counter("freshet.dead.letters", "service", service.name());
      running.put(service.name(), streams);
      // start() blocks while global stores are restored, which must not hold up the health checks.
      new Thread(
              () -> {
                streams.start();
                bound.bindTo(meters);
              },
              service.name() + "-start")
          .start();
    }
  }

  void stop(@Observes ShutdownEvent shutdown) {
    metrics.forEach(KafkaStreamsMetrics::close);
    running.values().forEach(streams -> streams.close(Duration.ZERO));
    running.values().forEach(streams -> streams.close(Duration.ofSeconds(10)));
  }

  private StreamsConfig config(StreamsService service) {
    Map<String, Object> config = cluster.clientSettings();
    config.put(StreamsConfig.APPLICATION_ID_CONFIG, settings.topicPrefix() + service.name());
    config.put(StreamsConfig.CLIENT_ID_CONFIG, service.name());
    config.put(StreamsConfig.STATE_DIR_CONFIG, settings.stateDir() + "/" + settings.instance());
    config.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
    config.put(StreamsConfig.COMMIT_INTERVAL_MS_CONFIG, COMMIT_MILLIS);
    config.put(StreamsConfig.POLL_MS_CONFIG, COMMIT_MILLIS);
    config.put(StreamsConfig.REPLICATION_FACTOR_CONFIG, (int) settings.replication());
    config.put(StreamsConfig.ROCKSDB_CONFIG_SETTER_CLASS_CONFIG, BoundedRocksDb.class);
    config.put(StreamsConfig.ENABLE_METRICS_PUSH_CONFIG, false);
    config.put(
        StreamsConfig.mainConsumerPrefix(ConsumerConfig.GROUP_INSTANCE_ID_CONFIG),
        settings.instance());
    config.put(StreamsConfig.restoreConsumerPrefix(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG), 100);
    config.put(StreamsConfig.producerPrefix(ProducerConfig.COMPRESSION_TYPE_CONFIG), "lz4");
    config.put(StreamsConfig.producerPrefix(ProducerConfig.TRANSACTION_TIMEOUT_CONFIG), 60_000);
    config.put(
        StreamsConfig.producerPrefix(ProducerConfig.MAX_REQUEST_SIZE_CONFIG),
        INTERNAL_MESSAGE_BYTES);
    config.put(
        StreamsConfig.topicPrefix(TopicConfig.MAX_MESSAGE_BYTES_CONFIG), INTERNAL_MESSAGE_BYTES);
    config.put(
        StreamsConfig.topicPrefix(TopicConfig.SEGMENT_BYTES_CONFIG), TopicLayout.SEGMENT_BYTES);
    config.putAll(StreamsFaults.settings(service.name(), publisher::deadLetter));
    config.putAll(service.settings());
    return new StreamsConfig(config);
  }
}
