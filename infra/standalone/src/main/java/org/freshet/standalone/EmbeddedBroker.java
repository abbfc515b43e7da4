package org.freshet.standalone;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.properties.PropertiesUtils;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** Apache Kafka's own server in KRaft mode, as broker and controller, on loopback. */
final class EmbeddedBroker implements AutoCloseable {
  private static final int NODE = 1;
  private static final String CONTROLLER = "CONTROLLER";

  private final String clusterId;
  private final CompletableFuture<KafkaRaftServer> server;

  private EmbeddedBroker(String clusterId, CompletableFuture<KafkaRaftServer> server) {
    this.clusterId = clusterId;
    this.server = server;
  }

  /** Starts the broker in the background, so that the services can start meanwhile. */
  static EmbeddedBroker start(Path folder, int port) {
    String failure = "Kafka could not start in " + folder;
    try {
      Path meta = folder.resolve("meta.properties");
      if (!Files.exists(meta)) {
        format(folder.toString());
      }
      String clusterId =
          PropertiesUtils.readPropertiesFile(meta.toString()).getProperty("cluster.id");
      Properties config = config(folder, port, Loopback.claim(0, "the controller's port"));
      return new EmbeddedBroker(
          Objects.requireNonNull(clusterId, meta + " has no cluster.id"),
          CompletableFuture.supplyAsync(() -> run(config, failure)));
    } catch (Exception e) {
      throw new StartFailure(failure, e);
    }
  }

  private static KafkaRaftServer run(Properties config, String failure) {
    try {
      KafkaRaftServer server = new KafkaRaftServer(new KafkaConfig(config, false), Time.SYSTEM);
      server.startup();
      return server;
    } catch (RuntimeException e) {
      throw new StartFailure(failure, e);
    }
  }

  String clusterId() {
    return clusterId;
  }

  /** Waits until the broker takes clients. */
  void awaitStart() {
    try {
      server.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof StartFailure failure
          ? failure
          : new StartFailure("Kafka could not start", e);
    }
  }

  private static void format(String folder) throws Exception {
    new Formatter()
        .setPrintStream(
            new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8))
        .setNodeId(NODE)
        .setClusterId(Uuid.randomUuid().toString())
        .setDirectories(List.of(folder))
        .setMetadataLogDirectory(folder)
        .setControllerListenerName(CONTROLLER)
        .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
        .run();
  }

  private static Properties config(Path folder, int port, int controllerPort) {
    String clients = "PLAINTEXT://" + Loopback.HOST + ":" + port;
    String controller = Loopback.HOST + ":" + controllerPort;
    Properties config = new Properties();
    config.setProperty("process.roles", "broker,controller");
    config.setProperty("node.id", Integer.toString(NODE));
    config.setProperty("listeners", clients + "," + CONTROLLER + "://" + controller);
    config.setProperty("advertised.listeners", clients);
    config.setProperty("controller.listener.names", CONTROLLER);
    config.setProperty("controller.quorum.voters", NODE + "@" + controller);
    config.setProperty("log.dirs", folder.toString());
    config.setProperty("auto.create.topics.enable", "false");
    config.setProperty("offsets.topic.replication.factor", "1");
    config.setProperty("offsets.topic.num.partitions", "1");
    config.setProperty("offsets.topic.segment.bytes", Integer.toString(16 << 20));
    // Kafka forgets a stopped group's place after a week, and the group then starts over.
    config.setProperty("offsets.retention.minutes", Integer.toString(100 * 365 * 24 * 60));
    config.setProperty("transaction.state.log.replication.factor", "1");
    config.setProperty("transaction.state.log.min.isr", "1");
    config.setProperty("transaction.state.log.num.partitions", "1");
    config.setProperty("transaction.state.log.segment.bytes", Integer.toString(16 << 20));
    // A transaction that a crash has left open holds up every reader until it is aborted.
    config.setProperty("transaction.abort.timed.out.transaction.cleanup.interval.ms", "2000");
    config.setProperty("group.initial.rebalance.delay.ms", "0");
    config.setProperty("log.cleaner.dedupe.buffer.size", Integer.toString(4 << 20));
    config.setProperty("num.network.threads", "2");
    config.setProperty("num.io.threads", "4");
    // After a crash the broker waits out its last session; a busy one that misses it is fenced.
    config.setProperty("broker.session.timeout.ms", "4000");
    config.setProperty("broker.heartbeat.interval.ms", "400");
    return config;
  }

  @Override
  public void close() {
    // A broker that is still starting has taken no message, and recovers as after a crash.
    if (server.isDone() && !server.isCompletedExceptionally()) {
      server.join().shutdown();
      server.join().awaitShutdown();
    }
  }
}
