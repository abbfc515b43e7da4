package org.freshet.e2e.fault;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.OutputStream;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;
import org.freshet.e2e.Launch;
import org.freshet.e2e.deploy.ComposeFile;

/**
 * The broker that Freshet embeds, as processes on loopback that form one KRaft quorum. They have
 * the settings and the heap of the broker in {@code docker-compose.yml}.
 */
public final class BrokerProcesses implements Brokers {
  private static final String CONTROLLER = "CONTROLLER";

  private final List<Child> nodes = new ArrayList<>();
  private final List<String> addresses;
  private final List<String> controllers;

  BrokerProcesses(Path folder, int size) {
    this(folder, size, settings -> {});
  }

  /** Starts the nodes, each with its settings changed, and returns before they answer. */
  public BrokerProcesses(Path folder, int size, Consumer<Properties> change) {
    addresses = freeAddresses(size);
    controllers = freeAddresses(size);
    String cluster = Uuid.randomUuid().toString();
    for (int node = 1; node <= size; node++) {
      nodes.add(
          new Child(
              folder.resolve("kafka-" + node + ".log"),
              Map.of("CLASSPATH", System.getProperty("java.class.path")),
              Stream.concat(
                      Stream.of(composed().get("KAFKA_HEAP_OPTS").split(" ")),
                      Stream.of(
                          "-XX:+UseSerialGC",
                          "-Djava.util.logging.config.file="
                              + Launch.ROOT.resolve(
                                  "e2e-tests/src/test/resources/logging.properties"),
                          "kafka.Kafka",
                          prepare(folder, node, cluster, change).toString()))
                  .toArray(String[]::new)));
      start(node);
    }
  }

  private static List<String> freeAddresses(int count) {
    return Stream.generate(() -> Child.HOST + ":" + Child.freePort()).limit(count).toList();
  }

  private static Map<String, String> composed() {
    return ComposeFile.with(Map.of()).environment("kafka");
  }

  /** The deployed broker's environment, without what says where and which node it is. */
  static Map<String, String> behaviour() {
    Map<String, String> environment = composed();
    environment
        .keySet()
        .removeIf(name -> name.matches(".*(LISTENER|QUORUM|NODE_ID|LOG_DIRS|_OPTS).*"));
    return environment;
  }

  /** Formats a node's folder, and gives the file of its settings. */
  private Path prepare(Path folder, int node, String cluster, Consumer<Properties> change) {
    String data = folder.resolve("kafka-" + node).toString();
    Path file = folder.resolve("kafka-" + node + ".properties");
    try (Writer out = Files.newBufferedWriter(file)) {
      Properties settings = settings(node, data);
      change.accept(settings);
      settings.store(out, null);
      new Formatter()
          .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
          .setNodeId(node)
          .setClusterId(cluster)
          .setDirectories(List.of(data))
          .setMetadataLogDirectory(data)
          .setControllerListenerName(CONTROLLER)
          .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
          .run();
    } catch (Exception e) {
      throw new IllegalStateException("could not prepare " + data, e);
    }
    return file;
  }

  private Properties settings(int node, String data) {
    Properties settings = new Properties();
    behaviour()
        .forEach(
            (name, value) ->
                settings.put(
                    name.substring("KAFKA_".length()).toLowerCase(Locale.ROOT).replace('_', '.'),
                    value));
    String clients = "PLAINTEXT://" + addresses.get(node - 1);
    settings.put("node.id", Integer.toString(node));
    settings.put("log.dirs", data);
    settings.put("listeners", clients + "," + CONTROLLER + "://" + controllers.get(node - 1));
    settings.put("advertised.listeners", clients);
    settings.put("controller.listener.names", CONTROLLER);
    settings.put(
        "controller.quorum.voters",
        IntStream.range(0, size())
            .mapToObj(i -> (i + 1) + "@" + controllers.get(i))
            .collect(joining(",")));
    for (String internal : List.of("offsets.topic", "transaction.state.log")) {
      settings.put(internal + ".replication.factor", Integer.toString(size()));
      settings.put(internal + ".num.partitions", Integer.toString(size()));
    }
    settings.put("transaction.state.log.min.isr", Integer.toString(size() / 2 + 1));
    return settings;
  }

  @Override
  public String address() {
    return String.join(",", addresses);
  }

  @Override
  public int size() {
    return addresses.size();
  }

  @Override
  public void kill(int node) {
    nodes.get(node - 1).kill();
  }

  @Override
  public void start(int node) {
    nodes.get(node - 1).start();
  }

  @Override
  public void requireAlive() {
    nodes.forEach(Child::requireAlive);
  }

  @Override
  public void close() {
    nodes.forEach(Child::kill);
  }
}
