package org.freshet.messaging;

import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.errors.TopicExistsException;
import org.freshet.messages.Topic;

/** The Kafka cluster: how to reach it, and its topics, which exist before any service starts. */
@Singleton
public final class Cluster {
  private static final int PROBE_MILLIS = 10_000;
  private static final int LOOK_MILLIS = 500;

  private final KafkaSettings settings;
  private final Map<String, Object> client;
  private final Admin admin;
  private final BrokerWatch watch = new BrokerWatch(this::probe, this::connected);
  private final ScheduledExecutorService watcher =
      Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "kafka-watch"));

  Cluster(KafkaSettings settings, @Identifier("default-kafka-broker") Map<String, Object> client) {
    this.settings = settings;
    this.client = new HashMap<>(client);
    // Quarkus adds a group of its own, where each Freshet consumer names one.
    this.client.remove("group.id");
    this.admin = Admin.create(this.client);
  }

  public TopicNames topics() {
    return new TopicNames(settings.topicPrefix());
  }

  /** The address and credentials that every Kafka client needs, as a copy to add to. */
  public Map<String, Object> clientSettings() {
    return new HashMap<>(client);
  }

  /** Whether a broker answers, as far as is known. This never waits. */
  public boolean answers() {
    return watch.answers();
  }

  private CompletableFuture<?> probe() {
    return admin
        .describeCluster(new DescribeClusterOptions().timeoutMs(PROBE_MILLIS))
        .nodes()
        .toCompletionStage()
        .toCompletableFuture();
  }

  private boolean connected() {
    return admin.metrics().values().stream()
        .filter(metric -> metric.metricName().name().equals("connection-count"))
        .anyMatch(metric -> ((Number) metric.metricValue()).intValue() > 0);
  }

  void createTopics(@Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) StartupEvent start)
      throws InterruptedException {
    try {
      Set<String> existing = admin.listTopics().names().get();
      TopicLayout layout = new TopicLayout(topics(), partitions(existing), settings.replication());
      List<NewTopic> missing =
          Arrays.stream(Topic.values())
              .map(layout::of)
              .filter(topic -> !existing.contains(topic.name()))
              .toList();
      for (KafkaFuture<Void> creation : admin.createTopics(missing).values().values()) {
        awaitCreation(creation);
      }
    } catch (ExecutionException e) {
      throw new IllegalStateException(
          "cannot set up topics on Kafka at " + client.get("bootstrap.servers"), e);
    }
    var unused =
        watcher.scheduleWithFixedDelay(
            () -> watch.look(System.nanoTime()), 0, LOOK_MILLIS, TimeUnit.MILLISECONDS);
  }

  /** Joins need equal partition counts, so a topic that is added later follows the others. */
  private int partitions(Set<String> existing) throws ExecutionException, InterruptedException {
    String model = topics().of(Topic.GAUGES);
    if (!existing.contains(model)) {
      return settings.partitions();
    }
    return admin.describeTopics(List.of(model)).allTopicNames().get().values().stream()
        .mapToInt(topic -> topic.partitions().size())
        .sum();
  }

  private static void awaitCreation(KafkaFuture<Void> creation)
      throws ExecutionException, InterruptedException {
    try {
      creation.get();
    } catch (ExecutionException e) {
      // Another service, starting at the same time, may have made it first.
      if (!(e.getCause() instanceof TopicExistsException)) {
        throw e;
      }
    }
  }

  @PreDestroy
  void close() {
    watcher.shutdownNow();
    admin.close(Duration.ZERO);
  }
}
