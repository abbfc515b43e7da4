package org.freshet.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class LifeCycleIT {
  private static String lastLineOfFailure(Object... args) {
    Launch launch = Launch.of(args);
    assertThat(launch.status()).as(launch::err).isEqualTo(1);
    assertThat(launch.err().lines()).as(launch::err).hasSizeLessThanOrEqualTo(2);
    return launch.err().lines().reduce("", (earlier, later) -> later);
  }

  @Test
  void theDemoAndAnAcknowledgedUploadSurviveAKill() {
    Path data = Launch.scratch();
    RunningFreshet demo = RunningFreshet.start("demo", data, "--pace", 0);
    assertThat(demo.announcement().get("synthetic").asBoolean()).isTrue();
    assertThat(demo.announcement().get("gauges"))
        .hasSize(4)
        .allSatisfy(gauge -> assertThat(gauge.get("returnLevels")).hasSize(2));
    RunningFreshet.patiently().until(() -> demo.launch().err().contains("The replay is over"));
    JsonNode assessment = demo.assessment("synthetic-north");
    demo.send("POST", "/gauges/last-words/readings", SyntheticRecord.of(12, 9));
    demo.kill();

    try (RunningFreshet again = RunningFreshet.start("up", data)) {
      assertThat(again.assessment("synthetic-north")).isEqualTo(assessment);
      assertThat(again.assessment("last-words").get("floods").asInt()).isEqualTo(12);
    }
  }

  @Test
  void aBusyPortOrFolderGetsOneLine() {
    RunningFreshet running = RunningFreshet.shared();
    int port = URI.create(running.url()).getPort();
    int kafkaPort = URI.create("kafka://" + running.kafka()).getPort();
    String data = running.announcement().get("dataDir").asText();
    assertThat(lastLineOfFailure("up", "--port", 0, "--kafka-port", 0, "--data-dir", data))
        .contains(data, "in use", "--data-dir");
    assertThat(lastLineOfFailure("up", "--port", port, "--data-dir", Launch.scratch()))
        .contains("port " + port, "--port");
    assertThat(
            lastLineOfFailure(
                "up", "--port", 0, "--kafka-port", kafkaPort, "--data-dir", Launch.scratch()))
        .contains("port " + kafkaPort, "--kafka-port");
  }
}
