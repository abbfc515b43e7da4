package org.freshet.e2e.fault;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.freshet.e2e.Launch;
import org.freshet.e2e.deploy.ComposeFile;

/**
 * The packaged services, each a process with its environment from {@code docker-compose.yml}. Ports
 * become free ones on loopback, and volumes become folders.
 */
final class Deployment implements AutoCloseable {
  /** One replica of a service. Its number is the one that its container would claim. */
  record Instance(String service, int number, Child process, Api api, Path state) {
    boolean ready() {
      return api.get("/q/health/ready").ok();
    }

    /** Takes the folder away in one step, as the service may be writing to it. */
    void deleteState() {
      try {
        Files.move(state, Files.createTempDirectory(state.getParent(), "deleted").resolve("state"));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private final Path folder;
  private final ComposeFile compose;
  private final String webhook;
  private final List<Instance> instances = new CopyOnWriteArrayList<>();

  Deployment(Path folder, Brokers brokers, int partitions, String webhook) {
    this.folder = folder;
    this.webhook = webhook;
    compose =
        ComposeFile.with(
            Map.of(
                "KAFKA_BOOTSTRAP_SERVERS", brokers.address(),
                "FRESHET_KAFKA_REPLICATION", Integer.toString(brokers.size()),
                "FRESHET_KAFKA_PARTITIONS", Integer.toString(partitions)));
  }

  void start() {
    compose.services().forEach(this::add);
  }

  /** Starts one more replica of a service. */
  Instance add(String service) {
    int number = of(service).stream().mapToInt(Instance::number).max().orElse(0) + 1;
    int port = Child.freePort();
    Map<String, String> environment = compose.environment(service);
    compose.mounts(service).forEach((path, volume) -> mount(environment, path, volume));
    environment.put("QUARKUS_HTTP_HOST", Child.HOST);
    environment.put("QUARKUS_HTTP_PORT", Integer.toString(port));
    environment.put("FRESHET_KAFKA_INSTANCE", Integer.toString(number));
    environment.put("FRESHET_WEBHOOKS_URLS", webhook);
    String token = token(environment.get("FRESHET_AUTH_READ_TOKENS_FILE"));
    if (environment.containsKey("FRESHET_AUTH_WRITE_TOKENS_FILE")) {
      token = token(environment.get("FRESHET_AUTH_WRITE_TOKENS_FILE"));
    }
    Path jar = Launch.ROOT.resolve("services/" + service + "/target/quarkus-app/quarkus-run.jar");
    Child process =
        new Child(
            folder.resolve(service + "-" + number + ".log"),
            environment,
            // A killed JVM leaves its copies of native libraries behind.
            "-Djava.io.tmpdir=" + volume("tmp"),
            "-jar",
            jar.toString());
    Path state = Path.of(environment.get("FRESHET_KAFKA_STATE_DIR"), Integer.toString(number));
    Instance instance = new Instance(service, number, process, new Api(port, token), state);
    instances.add(instance);
    process.start();
    return instance;
  }

  /** Kills a replica for good. */
  void remove(Instance instance) {
    instances.remove(instance);
    instance.process().kill();
  }

  /** A service's replicas, the oldest first. */
  List<Instance> of(String service) {
    return instances.stream().filter(instance -> instance.service().equals(service)).toList();
  }

  List<Instance> of(List<String> services) {
    return services.stream().flatMap(service -> of(service).stream()).toList();
  }

  List<Instance> instances() {
    return new ArrayList<>(instances);
  }

  Api gateway() {
    return of("gateway").get(0).api();
  }

  private void mount(Map<String, String> environment, String path, String volume) {
    environment.replaceAll(
        (name, value) ->
            value.startsWith(path) ? volume(volume) + value.substring(path.length()) : value);
  }

  private Path volume(String name) {
    try {
      return Files.createDirectories(folder.resolve("volumes").resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The token in a file, which is made if it does not exist. */
  private static String token(String file) {
    try {
      Path path = Path.of(file);
      if (!Files.exists(path)) {
        Files.writeString(path, (UUID.randomUUID() + "" + UUID.randomUUID()).replace("-", ""));
      }
      return Files.readString(path);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    instances.forEach(this::remove);
  }
}
