package org.freshet.cli.serve;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.freshet.cli.CommandFailure;
import org.freshet.cli.Output;
import org.freshet.standalone.Standalone;
import org.freshet.standalone.StartFailure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a Freshet listens and keeps its data, and how a command runs one. */
final class ServeOptions {
  /** What a command does once every service is ready. */
  interface WhenReady {
    void run(Address address, Api api) throws InterruptedException;
  }

  /** Where a running Freshet is. */
  record Address(String url, String kafka, String dataDir) {
    String text() {
      return "Freshet is ready at %s (Kafka %s, data in %s). Ctrl-C stops it."
          .formatted(url, kafka, dataDir);
    }
  }

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description =
          "Where HTTP listens (default 127.0.0.1). Any but loopback needs tokens or OIDC;"
              + " the broker stays on loopback.")
  String host = "127.0.0.1";

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "HTTP port (default 8080; 0 for any free one).")
  int port = 8080;

  @Option(
      names = "--kafka-port",
      paramLabel = "PORT",
      description = "Port of Freshet's own broker (default 9092; 0 for any free one).")
  int kafkaPort = 9092;

  @Option(
      names = "--data-dir",
      paramLabel = "DIR",
      defaultValue = "${env:HOME:-${sys:user.home}}/.freshet",
      description = "Where all data is kept (default ~/.freshet).")
  Path dataDir = Path.of("");

  @Option(
      names = "--kafka",
      paramLabel = "HOST:PORT",
      description = "Use this Kafka cluster, and start no broker.")
  @Nullable String kafka;

  /** Runs every service until the process is stopped, and gives the exit status. */
  int serve(Output output, @Nullable String token, WhenReady whenReady)
      throws IOException, InterruptedException {
    try {
      output.note("Starting " + (kafka == null ? "Kafka and " : "") + "the services...");
      Standalone freshet = Standalone.start(dataDir, host, port, kafkaPort, kafka);
      Api api = new Api(freshet.url(), token);
      Polling.until(
          () -> freshet.ended() || freshet.ready(),
          Duration.ofSeconds(15),
          () -> output.note("Still starting: " + freshet.url() + "/q/health/ready says what for."));
      if (!freshet.ended()) {
        whenReady.run(
            new Address(freshet.url().toString(), freshet.kafka(), freshet.dataFolder().toString()),
            api);
      }
      return freshet.awaitEnd();
    } catch (StartFailure e) {
      throw new CommandFailure(String.valueOf(e.getMessage()), e);
    }
  }
}
