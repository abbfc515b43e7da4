package org.freshet.messaging.health;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.TreeMap;
import org.apache.kafka.streams.KafkaStreams.State;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Liveness;
import org.eclipse.microprofile.health.Readiness;
import org.freshet.messaging.Cluster;
import org.freshet.messaging.stage.Stages;
import org.freshet.messaging.streams.StreamsRunner;

/** Ready means that work is being done. Not live means that only a restart will help. */
@Singleton
final class HealthChecks {

  @Produces
  @Singleton
  @Readiness
  HealthCheck ready(Cluster cluster, StreamsRunner runner) {
    return () -> {
      Map<String, Boolean> parts = new TreeMap<>(Map.of("kafka", cluster.answers()));
      runner.states().forEach((name, state) -> parts.put(name, state == State.RUNNING));
      return response("freshet-ready", parts);
    };
  }

  @Produces
  @Singleton
  @Liveness
  HealthCheck live(StreamsRunner runner, Stages stages) {
    return () -> {
      Map<String, Boolean> parts = new TreeMap<>(stages.alive());
      runner
          .states()
          .forEach((name, state) -> parts.put(name, !state.hasStartedOrFinishedShuttingDown()));
      return response("freshet-live", parts);
    };
  }

  private static HealthCheckResponse response(String name, Map<String, Boolean> parts) {
    HealthCheckResponseBuilder response = HealthCheckResponse.named(name);
    parts.forEach((part, up) -> response.withData(part, up ? "UP" : "DOWN"));
    return response.status(!parts.containsValue(false)).build();
  }
}
