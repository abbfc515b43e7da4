package org.freshet.messaging.streams;

import static java.util.stream.Collectors.toMap;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.kafka.KafkaStreamsMetrics;
import io.quarkus.arc.All;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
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

  private static final int RESTART_SECONDS = 5;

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
          LOG.errorf(failure, "%s lost a thread and starts another", service.name());
          return StreamThreadExceptionResponse.REPLACE_THREAD;
        });
    running.put(service.name(), streams);
    return streams;
  }

  /** Streams cannot replace the thread of its global stores, so the whole client is replaced. */
  private void keep(
      StreamsService service, Topology topology, KafkaStreams first, MeterRegistry meters) {
    try {
      run(first, meters);
      while (!stopping.await(RESTART_SECONDS, TimeUnit.SECONDS)) {
        LOG.errorf("%s has failed, and starts again", service.name());
        run(open(service, topology), meters);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Returns when the client has ended. */
  private void run(KafkaStreams streams, MeterRegistry meters) throws InterruptedException {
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
      ended.await();
    } catch (KafkaException | IllegalStateException e) {
      if (stopping.getCount() > 0) {
        LOG.error("Kafka Streams could not start", e);
      }
    }
  }

  void stop(@Observes ShutdownEvent shutdown) {
    stopping.countDown();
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
