package org.freshet.messaging.streams;

import static java.util.stream.Collectors.toMap;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.kafka.KafkaStreamsMetrics;
import io.quarkus.arc.All;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.freshet.messaging.Cluster;
import org.freshet.messaging.KafkaSettings;
import org.freshet.messaging.Publisher;
import org.freshet.messaging.TopicLayout;
import org.jboss.logging.Logger;

/** The life cycle of every {@link StreamsService} in this application. */
@Singleton
public final class StreamsRunner {
  private static final Logger LOG = Logger.getLogger(StreamsRunner.class);

  /** Each exactly-once hop waits for a commit, and live risk is three hops from a reading. */
  private static final int COMMIT_MILLIS = 20;

  /** Above any message that is read, so that re-keying one can never overflow. */
  private static final int INTERNAL_MESSAGE_BYTES = 8 << 20;

  /**
   * The open transaction of a replica that never comes back holds up every reader of its topics for
   * this long. It must exceed the longest work on one record.
   */
  private static final int TRANSACTION_MILLIS = 20_000;

  private static final int RESTART_SECONDS = 2;

  private final Map<String, KafkaStreams> running = new ConcurrentSkipListMap<>();
  private final CountDownLatch stopping = new CountDownLatch(1);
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

  /** The state of each service's application. */
  public Map<String, KafkaStreams.State> states() {
    return running.entrySet().stream()
        .collect(toMap(Map.Entry::getKey, entry -> entry.getValue().state()));
  }

  void start(
      @Observes StartupEvent start, @All List<StreamsService> services, MeterRegistry meters) {
    for (StreamsService service : services) {
      meters.counter("freshet.dead.letters", "service", service.name());
      Topology topology = service.topology(cluster.topics());
      // Made here, so that a state folder which is in use stops the start.
      KafkaStreams first = open(service, topology);
      Thread keeper = new Thread(() -> keep(service, topology, first, meters), service.name());
      keeper.setDaemon(true);
      keeper.start();
    }
  }

  private KafkaStreams open(StreamsService service, Topology topology) {
    KafkaStreams streams = new KafkaStreams(topology, config(service));
    streams.setUncaughtExceptionHandler(
        failure -> {
          LOG.errorf(failure, "%s has failed", service.name());
          return StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
        });
    running.put(service.name(), streams);
    return streams;
  }

  /**
   * Replaces a client that has failed. A new thread alone would not do: Streams cannot replace that
   * of its global stores, and any other would join its group as a stranger and wait for the old
   * one.
   */
  private void keep(
      StreamsService service, Topology topology, KafkaStreams first, MeterRegistry meters) {
    try {
      run(service, first, meters);
      while (!stopping.await(RESTART_SECONDS, TimeUnit.SECONDS)) {
        LOG.warnf("%s starts again", service.name());
        try {
          run(service, open(service, topology), meters);
        } catch (KafkaException e) {
          LOG.errorf(e, "%s could not be set up", service.name());
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Returns when the client has ended, or its state folder has been deleted under it. */
  private void run(StreamsService service, KafkaStreams streams, MeterRegistry meters)
      throws InterruptedException {
    CountDownLatch ended = new CountDownLatch(1);
    try (streams;
        KafkaStreamsMetrics bound = new KafkaStreamsMetrics(streams)) {
      streams.setStateListener(
          (state, before) -> {
            if (state.hasCompletedShutdown()) {
              ended.countDown();
            }
          });
      streams.start();
      bound.bindTo(meters);
      Path state = stateFolder().resolve(applicationId(service));
      while (!ended.await(RESTART_SECONDS, TimeUnit.SECONDS)) {
        if (!Files.isDirectory(state)) {
          LOG.errorf("%s is gone, and will be rebuilt from Kafka", state);
          return;
        }
      }
    } catch (KafkaException | IllegalStateException e) {
      if (stopping.getCount() > 0) {
        LOG.errorf(e, "%s could not start", service.name());
      }
    }
  }

  void stop(@Observes ShutdownEvent shutdown) {
    stopping.countDown();
    running.values().forEach(streams -> streams.close(Duration.ZERO));
    running.values().forEach(streams -> streams.close(Duration.ofSeconds(10)));
  }

  private String applicationId(StreamsService service) {
    return settings.topicPrefix() + service.name();
  }

  private Path stateFolder() {
    return Path.of(settings.stateDir(), settings.instance());
  }

  private StreamsConfig config(StreamsService service) {
    Map<String, Object> config = cluster.clientSettings();
    config.put(StreamsConfig.APPLICATION_ID_CONFIG, applicationId(service));
    config.put(StreamsConfig.CLIENT_ID_CONFIG, service.name());
    config.put(StreamsConfig.STATE_DIR_CONFIG, stateFolder().toString());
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
    config.put(StreamsConfig.producerPrefix(ProducerConfig.BATCH_SIZE_CONFIG), 128 << 10);
    config.putIfAbsent(ProducerConfig.TRANSACTION_TIMEOUT_CONFIG, TRANSACTION_MILLIS);
    // A new replica gets large stores once it has a copy, and by default that is asked each 10 min.
    config.put(StreamsConfig.PROBING_REBALANCE_INTERVAL_MS_CONFIG, 60_000);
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
