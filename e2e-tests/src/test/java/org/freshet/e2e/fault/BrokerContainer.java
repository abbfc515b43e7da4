package org.freshet.e2e.fault;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.freshet.e2e.deploy.ComposeFile;
import org.testcontainers.kafka.KafkaContainer;

/**
 * The Kafka image of {@code docker-compose.yml}, run by Testcontainers. It is frozen where a
 * process would be killed, because a container that starts again gets another port.
 */
final class BrokerContainer implements Brokers {
  private final KafkaContainer container;

  BrokerContainer() {
    container =
        new KafkaContainer(ComposeFile.with(Map.of()).container("kafka").get("image").asText());
    BrokerProcesses.behaviour().forEach(container::addEnv);
    container.start();
  }

  @Override
  public String address() {
    return container.getBootstrapServers();
  }

  @Override
  public int size() {
    return 1;
  }

  @Override
  public void kill(int node) {
    container.getDockerClient().pauseContainerCmd(container.getContainerId()).exec();
  }

  @Override
  public void start(int node) {
    container.getDockerClient().unpauseContainerCmd(container.getContainerId()).exec();
  }

  @Override
  public void requireAlive() {
    assertThat(container.isRunning()).as("Kafka's container runs").isTrue();
  }

  @Override
  public void close() {
    container.stop();
  }
}
