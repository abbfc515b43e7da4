package org.freshet.e2e.fault;

import java.nio.file.Files;
import java.nio.file.Path;
import org.testcontainers.DockerClientFactory;

/** A Kafka cluster whose nodes, numbered from 1, can be taken away and brought back. */
interface Brokers extends AutoCloseable {
  /** One broker: a container where Docker answers, and elsewhere a process. */
  static Brokers one(Path folder) {
    boolean installed =
        System.getenv("DOCKER_HOST") != null || Files.exists(Path.of("/var/run/docker.sock"));
    return installed && DockerClientFactory.instance().isDockerAvailable()
        ? new BrokerContainer()
        : new BrokerProcesses(folder, 1);
  }

  /** The bootstrap servers. */
  String address();

  int size();

  void kill(int node);

  void start(int node);

  /** Fails if a node has ended by itself. */
  void requireAlive();

  @Override
  void close();
}
