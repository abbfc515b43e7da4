package org.freshet.gateway.view;

import static java.util.Objects.requireNonNull;

import io.quarkus.arc.All;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StoreQueryParameters;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.errors.InvalidStateStoreException;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.processor.api.ProcessorSupplier;
import org.apache.kafka.streams.state.QueryableStoreTypes;
import org.apache.kafka.streams.state.ReadOnlyKeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.freshet.messages.ClosedLetter;
import org.freshet.messages.Deletion;
import org.freshet.messages.Json;
import org.freshet.messages.Problem;
import org.freshet.messages.Topic;
import org.freshet.messages.basin.Basin;
import org.freshet.messages.basin.Outlook;
import org.freshet.messages.basin.Synchrony;
import org.freshet.messages.flood.DailyFlows;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.flood.FloodStatus;
import org.freshet.messages.live.Alert;
import org.freshet.messages.live.ForecastRisk;
import org.freshet.messages.live.LiveRisk;
import org.freshet.messages.margin.MarginalFits;
import org.freshet.messages.model.JointModels;
import org.freshet.messages.partition.Partition;
import org.freshet.messages.risk.Assessment;
import org.freshet.messages.settings.Gauge;
import org.freshet.messaging.Cluster;
import org.freshet.messaging.Publisher;
import org.freshet.messaging.TopicNames;
import org.freshet.messaging.streams.GlobalStore;
import org.freshet.messaging.streams.StreamsRunner;
import org.freshet.messaging.streams.StreamsService;
import org.jboss.logging.Logger;

/** Every topic that the gateway serves, whole, so that any replica can answer for any gauge. */
@Singleton
public final class View implements StreamsService {
  static final String SERVICE = "gateway";

  private static final int MEND_SECONDS = 2;
  private static final Logger LOG = Logger.getLogger(View.class);

  private final Map<Topic, Table<?>> tables = new EnumMap<>(Topic.class);

  public final Table<Gauge> gauges = table(Topic.GAUGES, Gauge.class);
  public final Table<FloodStatus> statuses = table(Topic.FLOOD_STATUS, FloodStatus.class);
  public final Table<FloodSeries> series = table(Topic.FLOOD_SERIES, FloodSeries.class);
  public final Table<DailyFlows> flows = table(Topic.DAILY_FLOWS, DailyFlows.class);
  public final Table<MarginalFits> margins = table(Topic.MARGINAL_FITS, MarginalFits.class);
  public final Table<Assessment> assessments = table(Topic.ASSESSMENTS, Assessment.class);
  public final Table<JointModels> models = table(Topic.JOINT_MODELS, JointModels.class);
  public final Table<Partition> partitions = table(Topic.PARTITIONS, Partition.class);
  public final Table<LiveRisk> live = table(Topic.LIVE_RISK, LiveRisk.class);
  public final Table<ForecastRisk> forecastRisk = table(Topic.FORECAST_RISK, ForecastRisk.class);
  public final Table<Alert> alerts = table(Topic.ALERTS, Alert.class);
  public final Table<Problem> problems = table(Topic.PROBLEMS, Problem.class);
  public final Table<Basin> basins = table(Topic.BASINS, Basin.class);
  public final Table<Synchrony> synchrony = table(Topic.SYNCHRONY, Synchrony.class);
  public final Table<Outlook> outlooks = table(Topic.OUTLOOKS, Outlook.class);
  public final Table<Deletion> deletions = table(Topic.DELETIONS, Deletion.class);
  public final Table<ClosedLetter> closedLetters = table(Topic.CLOSED_LETTERS, ClosedLetter.class);

  private final Map<Topic, Mender> menders = new EnumMap<>(Topic.class);
  private final ScheduledExecutorService mending =
      Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "view-mender"));
  private final Phaser changes = new Phaser(1);
  private final StreamsRunner runner;
  private final Cluster cluster;
  private final Publisher publisher;
  private final List<Indexer> indexers;

  View(StreamsRunner runner, Cluster cluster, Publisher publisher, @All List<Indexer> indexers) {
    this.indexers = indexers;
    this.runner = runner;
    this.cluster = cluster;
    this.publisher = publisher;
    tables.keySet().forEach(topic -> menders.put(topic, new Mender()));
  }

  public Collection<Table<?>> tables() {
    return List.copyOf(tables.values());
  }

  /** Whether the view has caught up since the start, so that it can be read. */
  public boolean ready() {
    return runner.streams(SERVICE).filter(s -> s.state().isRunningOrRebalancing()).isPresent();
  }

  /** Whether Kafka answers, without which the view falls behind unseen. */
  public boolean connected() {
    return cluster.answers();
  }

  /** Refuses a request that would otherwise be answered from a view half restored. */
  public void requireReady() {
    if (!ready()) {
      throw new Unavailable("Freshet is still reading its data from Kafka");
    }
  }

  /** Waits until a condition on the view holds, or until the time is up. */
  public void await(BooleanSupplier condition, Duration patience) {
    long deadline = System.nanoTime() + patience.toNanos();
    try {
      int seen = changes.getPhase();
      while (!condition.getAsBoolean()) {
        long left = deadline - System.nanoTime();
        seen = changes.awaitAdvanceInterruptibly(seen, left, TimeUnit.NANOSECONDS);
        if (left <= 0) {
          return;
        }
      }
    } catch (TimeoutException e) {
      LOG.debugf("the view did not show a change within %s", patience);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public String name() {
    return SERVICE;
  }

  @Override
  public Topology topology(TopicNames topics) {
    StreamsBuilder builder = new StreamsBuilder();
    tables.forEach(
        (topic, table) ->
            addStore(
                builder,
                topics,
                topic,
                () ->
                    new TableWriter(
                        table,
                        requireNonNull(menders.get(topic)),
                        publisher::deadLetter,
                        changes::arrive)));
    indexers.forEach(
        indexer ->
            addStore(
                builder,
                topics,
                indexer.topic(),
                () -> new IndexWriter(indexer, publisher::deadLetter, changes::arrive)));
    return builder.build();
  }

  private static void addStore(
      StreamsBuilder builder,
      TopicNames topics,
      Topic topic,
      ProcessorSupplier<String, byte[], Void, Void> writer) {
    builder.addGlobalStore(
        Stores.keyValueStoreBuilder(
            new GlobalStore(topic.id()), Serdes.String(), Serdes.ByteArray()),
        topics.of(topic),
        Consumed.with(Serdes.String(), Serdes.ByteArray()),
        writer);
  }

  @Override
  public Map<String, String> settings() {
    return Map.of(
        // The view writes nothing, and this way a crash does not wipe its stores.
        StreamsConfig.PROCESSING_GUARANTEE_CONFIG,
        StreamsConfig.AT_LEAST_ONCE,
        StreamsConfig.COMMIT_INTERVAL_MS_CONFIG,
        "10000",
        StreamsConfig.consumerPrefix(ConsumerConfig.ISOLATION_LEVEL_CONFIG),
        "read_committed",
        // Stores are restored in turn, and each waits out the last one's idle fetch.
        StreamsConfig.globalConsumerPrefix(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG),
        "50");
  }

  void start(@Observes StartupEvent start) {
    var unused =
        mending.scheduleWithFixedDelay(this::mend, MEND_SECONDS, MEND_SECONDS, TimeUnit.SECONDS);
  }

  void stop(@Observes ShutdownEvent shutdown) {
    mending.shutdownNow();
  }

  private void mend() {
    if (!ready() || !connected()) {
      return;
    }
    menders.forEach(
        (topic, mender) -> {
          try {
            mender.mend(
                (key, header) ->
                    publisher
                        .sendBytes(topic, key, read(topic, key).orElse(null), List.of(header))
                        .join());
          } catch (RuntimeException e) {
            LOG.warnf(e, "garbage on %s is not yet covered by the last good message", topic.id());
          }
        });
  }

  private <T> Table<T> table(Topic topic, Class<T> type) {
    Table<T> table = new Table<>(topic, type, key -> read(topic, key));
    tables.put(topic, table);
    return table;
  }

  /** Visits the notes of an {@link Indexer} whose keys have this prefix, in the keys' order. */
  public <N> void scan(Topic topic, String prefix, Class<N> type, Consumer<N> visitor) {
    query(
        topic,
        store -> {
          try (var entries = store.prefixScan(prefix, new StringSerializer())) {
            entries.forEachRemaining(entry -> visitor.accept(Json.read(entry.value, type)));
          }
          return true;
        });
  }

  private Optional<byte[]> read(Topic topic, String key) {
    return query(topic, store -> Optional.ofNullable(store.get(key)));
  }

  private <R> R query(Topic topic, Function<ReadOnlyKeyValueStore<String, byte[]>, R> question) {
    requireReady();
    KafkaStreams streams = runner.streams(SERVICE).orElseThrow();
    try {
      return question.apply(
          streams.store(
              StoreQueryParameters.fromNameAndType(
                  topic.id(), QueryableStoreTypes.<String, byte[]>keyValueStore())));
    } catch (InvalidStateStoreException e) {
      throw new Unavailable("the gateway's copy of " + topic.id() + " is not open", e);
    }
  }
}
