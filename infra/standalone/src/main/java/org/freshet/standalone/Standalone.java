package org.freshet.standalone;

import io.quarkus.runtime.Quarkus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Every service in this JVM, on a broker of its own or on another's. It runs until the JVM ends.
 */
public final class Standalone {
  private static final int SHUTDOWN_PATIENCE_SECONDS = 20;

  private final DataFolder folder;
  private final Listener listener;
  private final String kafka;
  private final @Nullable EmbeddedBroker broker;
  private final CompletableFuture<Integer> ended = new CompletableFuture<>();

  private Standalone(
      DataFolder folder, Listener listener, String kafka, @Nullable EmbeddedBroker broker) {
    this.folder = folder;
    this.listener = listener;
    this.kafka = kafka;
    this.broker = broker;
  }

  /**
   * Starts the services, and returns before they are ready. A port of 0 is any free one.
   *
   * @param kafka the address of a cluster, or null to start a broker on {@code kafkaPort}
   */
  public static Standalone start(
      Path data, String host, int port, int kafkaPort, @Nullable String kafka)
      throws IOException, InterruptedException {
    DataFolder folder = DataFolder.open(data);
    Listener http = Listener.checked(host, port);
    Standalone freshet;
    if (kafka == null) {
      int own = Loopback.claim(kafkaPort, "--kafka-port");
      EmbeddedBroker broker = EmbeddedBroker.start(folder.kafka(), own);
      freshet = new Standalone(folder, http, Loopback.HOST + ":" + own, broker);
    } else {
      freshet = new Standalone(folder, http, kafka, null);
    }
    freshet.configure();
    Runtime.getRuntime().addShutdownHook(new Thread(freshet::stop, "freshet-stop"));
    new Thread(freshet::serve, "freshet-services").start();
    freshet.awaitBroker();
    return freshet;
  }

  public URI url() {
    return listener.url();
  }

  public String kafka() {
    return kafka;
  }

  public Path dataFolder() {
    return folder.root();
  }

  /** Whether it listens, and every service is at work. */
  public boolean ready() {
    return listener.ready();
  }

  /** Whether the services have stopped. */
  public boolean ended() {
    return ended.isDone();
  }

  /** Waits for the services to stop, and gives their exit status. */
  public int awaitEnd() {
    try {
      return ended.join();
    } catch (CompletionException e) {
      throw new StartFailure("the services could not start (see " + folder.log() + ")", e);
    }
  }

  private void configure() throws InterruptedException {
    listener.configure();
    System.setProperty("quarkus.log.file.path", folder.log().toString());
    System.setProperty("kafka.bootstrap.servers", kafka);
    System.setProperty("freshet.kafka.instance", folder.instance());
    String cluster = broker == null ? OutsideCluster.id(kafka) : broker.clusterId();
    System.setProperty("freshet.kafka.state-dir", folder.state(cluster).toString());
    if (broker != null) {
      System.setProperty("kafka.reconnect.backoff.max.ms", "100");
      System.getProperties().putIfAbsent("freshet.kafka.partitions", "2");
    }
  }

  private void awaitBroker() {
    try {
      if (broker != null) {
        broker.awaitStart();
      }
    } catch (StartFailure e) {
      // The services are waiting for Kafka and have nothing to stop. Their hook would wait too.
      System.err.println("freshet: " + e.getMessage());
      Runtime.getRuntime().halt(1);
    }
  }

  private void serve() {
    Quarkus.run(
        null,
        (status, failure) -> {
          if (failure == null) {
            ended.complete(status);
          } else {
            ended.completeExceptionally(failure);
          }
        });
  }

  /**
   * Quarkus stops the services in a hook of its own. They commit as they go, so Kafka goes last.
   */
  private void stop() {
    ended
        .exceptionally(failure -> 1)
        .completeOnTimeout(1, SHUTDOWN_PATIENCE_SECONDS, TimeUnit.SECONDS)
        .join();
    if (broker != null) {
      broker.close();
    }
    try {
      folder.unlock();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
