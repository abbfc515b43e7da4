package org.freshet.messaging.stage;

import static java.util.stream.Collectors.toMap;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Any;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.freshet.messages.Snapshot;
import org.freshet.messages.Topic;
import org.freshet.messaging.Cluster;
import org.freshet.messaging.Publisher;
import org.freshet.messaging.TopicNames;

/** Starts, measures and stops this application's slow steps. */
@Singleton
public final class Stages {
  private final List<SnapshotStage<?>> started = new CopyOnWriteArrayList<>();
  private final Publisher publisher;
  private final MeterRegistry meters;
  private final Tenures tenures;
  private final TopicNames names;

  Stages(Publisher publisher, MeterRegistry meters, @Any Tenures tenures, Cluster cluster) {
    this.publisher = publisher;
    this.meters = meters;
    this.tenures = tenures;
    this.names = cluster.topics();
  }

  /**
   * A running stage that writes the core's result to each output. A deletion is passed on, a
   * refusal by the core becomes the gauge's problem, and any other failure a dead letter as well.
   *
   * @param service with the topics' prefix, the consumer group of the stage's channel
   */
  public <I extends Snapshot> SnapshotStage<I> start(
      String service, Class<I> input, Function<I, ?> core, Topic... outputs) {
    SnapshotStep<I> step =
        new SnapshotStep<>(
            service,
            input,
            core,
            List.of(outputs),
            publisher,
            meters.timer("freshet.fit", "service", service));
    String group = names.prefix() + service;
    SnapshotStage<I> stage =
        new SnapshotStage<>(step, partition -> tenures.current(group, partition));
    Gauge.builder("freshet.waiting.gauges", stage::waitingGauges)
        .tag("service", service)
        .register(meters);
    meters.counter("freshet.dead.letters", "service", service);
    stage.start();
    started.add(stage);
    return stage;
  }

  /** Whether each stage's thread still runs. */
  public Map<String, Boolean> alive() {
    return started.stream().collect(toMap(SnapshotStage::service, SnapshotStage::alive));
  }

  void stop(@Observes ShutdownEvent shutdown) {
    started.forEach(SnapshotStage::stop);
  }
}
