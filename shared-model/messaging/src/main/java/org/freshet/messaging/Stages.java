package org.freshet.messaging;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.freshet.messages.Snapshot;
import org.freshet.messages.Topic;

/** Starts, measures and stops this application's slow steps. */
@Singleton
public final class Stages {
  private final List<SnapshotStage<?>> started = new CopyOnWriteArrayList<>();
  private final Publisher publisher;
  private final MeterRegistry meters;
  private final KafkaClientService clients;

  Stages(Publisher publisher, MeterRegistry meters, KafkaClientService clients) {
    this.publisher = publisher;
    this.meters = meters;
    this.clients = clients;
  }

  /**
   * A running stage that writes the core's result to each output. A deletion is passed on, a
   * refusal by the core becomes the gauge's problem, and any other failure a dead letter as well.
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
    SnapshotStage<I> stage = new SnapshotStage<>(step, clients);
    Gauge.builder("freshet.waiting.gauges", stage::waitingGauges)
        .tag("service", service)
        .register(meters);
    meters.counter("freshet.dead.letters", "service", service);
    stage.start();
    started.add(stage);
    return stage;
  }

  List<SnapshotStage<?>> started() {
    return started;
  }

  void stop(@Observes ShutdownEvent shutdown) {
    started.forEach(SnapshotStage::stop);
  }
}
