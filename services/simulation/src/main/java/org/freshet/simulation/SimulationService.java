package org.freshet.simulation;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.apache.kafka.streams.Topology;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.freshet.messaging.TopicNames;
import org.freshet.messaging.streams.StreamsService;

/** Puts the simulation service on Kafka. */
@ApplicationScoped
class SimulationService implements StreamsService {
  private final Duration rest;

  SimulationService(
      @ConfigProperty(name = "freshet.simulation.settle", defaultValue = "2s") Duration rest) {
    this.rest = rest;
  }

  @Override
  public String name() {
    return "simulation";
  }

  @Override
  public Topology topology(TopicNames topics) {
    return SimulationTopology.of(topics, new Pace(rest, worker("outlooks"), worker("synchrony")));
  }

  /** A daemon: work that a shutdown cuts short is done again after the next start. */
  private static Executor worker(String name) {
    return Executors.newSingleThreadExecutor(
        task -> {
          Thread thread = new Thread(task, "simulation-" + name);
          thread.setDaemon(true);
          return thread;
        });
  }
}
