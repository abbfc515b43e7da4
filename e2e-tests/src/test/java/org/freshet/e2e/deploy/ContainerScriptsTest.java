package org.freshet.e2e.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.freshet.e2e.Launch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(value = OS.LINUX, disabledReason = "the scripts run in Linux containers")
class ContainerScriptsTest {
  private static final Path SCRIPTS = Launch.ROOT.resolve("infra/docker");

  private final List<Process> replicas = new ArrayList<>();

  @TempDir private Path folder;

  @AfterEach
  void endReplicas() {
    replicas.forEach(Process::destroyForcibly);
  }

  /** Starts a replica that prints its name and then waits. */
  private String startReplica() throws IOException {
    Process replica =
        Program.builder(
                Map.of("FRESHET_KAFKA_STATE_DIR", folder.toString()),
                SCRIPTS.resolve("as-replica"),
                "bash",
                "-c",
                "echo $FRESHET_KAFKA_INSTANCE; read")
            .start();
    replicas.add(replica);
    return replica.inputReader().readLine();
  }

  @Test
  void replicasGetNumbersOfTheirOwnAndAKilledOnesIsTakenOver() throws IOException {
    assertThat(List.of(startReplica(), startReplica())).containsExactly("1", "2");
    replicas.get(0).destroyForcibly().onExit().join();
    assertThat(List.of(startReplica(), startReplica())).containsExactly("1", "3");
  }

  @Test
  void secretsAreRandomAndKept() throws IOException {
    Path first = folder.resolve("first");
    Path second = folder.resolve("second");
    assertThat(Program.output(SCRIPTS.resolve("make-secrets"), first)).isEmpty();
    String secret = Files.readString(first);
    Program.output(SCRIPTS.resolve("make-secrets"), first, second);
    assertThat(first).hasContent(secret);
    assertThat(Files.readString(second)).matches("[0-9a-f]{64}").isNotEqualTo(secret);
  }

  @Test
  void theHealthCheckPassesOnlyOnAReadyAnswer() throws IOException {
    AtomicInteger status = new AtomicInteger(200);
    HttpServer service = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    service.createContext("/q/health/ready", asked -> asked.sendResponseHeaders(status.get(), -1));
    service.start();
    try {
      Map<String, String> port = Map.of("QUARKUS_HTTP_PORT", "" + service.getAddress().getPort());
      assertThat(Program.run(port, SCRIPTS.resolve("ready")).status()).isZero();
      status.set(503);
      assertThat(Program.run(port, SCRIPTS.resolve("ready")).status()).isOne();
    } finally {
      service.stop(0);
    }
  }
}
