package org.freshet.e2e.monitoring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.freshet.e2e.monitoring.MonitoringFiles.GRAFANA;
import static org.freshet.e2e.monitoring.MonitoringFiles.PROMETHEUS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.freshet.e2e.Launch;
import org.freshet.e2e.Tools;
import org.freshet.messages.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RulesTest {
  private static void promtool(String verb, String subject, Path file) throws IOException {
    Process process =
        new ProcessBuilder(Tools.find("promtool").toString(), verb, subject, file.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.onExit().join().exitValue()).as(output).isZero();
  }

  @Test
  void prometheusAcceptsItsConfigurationAndRules() throws IOException {
    promtool("check", "config", PROMETHEUS.resolve("prometheus.yml"));
  }

  @Test
  void prometheusAcceptsTheConfigurationForCompose(@TempDir Path folder) throws IOException {
    String token = Files.writeString(folder.resolve("token"), "any").toString();
    String outsideTheContainer =
        Files.readString(PROMETHEUS.resolve("compose.yml"))
            .replace("/run/freshet/read/token", token)
            .replace("/etc/prometheus", PROMETHEUS.toString());
    promtool("check", "config", Files.writeString(folder.resolve("c.yml"), outsideTheContainer));
  }

  @Test
  void theRulesFireWhenTheyShouldAndNotOtherwise() throws IOException {
    promtool("test", "rules", PROMETHEUS.resolve("rules.test.yml"));
  }

  @Test
  void everyAlertIsTestedAndExplained() throws IOException {
    List<String> alerts = MonitoringFiles.inRules("alert");
    assertThat(
            MonitoringFiles.read(PROMETHEUS.resolve("rules.test.yml"))
                .findValuesAsText("alertname"))
        .hasSameElementsAs(alerts);
    assertThat(Files.readString(Launch.ROOT.resolve("docs/operations.md"))).contains(alerts);
  }

  @Test
  void everyPanelsQueryIsValid(@TempDir Path folder) throws IOException {
    List<Map<String, String>> rules =
        MonitoringFiles.dashboard().findValuesAsText("expr").stream()
            .map(query -> Map.of("record", "panel", "expr", query))
            .toList();
    Object file = Map.of("groups", List.of(Map.of("name", "panels", "rules", rules)));
    promtool("check", "rules", Files.write(folder.resolve("panels.yml"), Json.write(file)));
  }

  @Test
  void everyPanelReadsTheProvisionedDataSource() {
    String provisioned =
        MonitoringFiles.read(GRAFANA.resolve("datasources/prometheus.yml"))
            .at("/datasources/0/uid")
            .asText();
    assertThat(MonitoringFiles.dashboard().findValues("datasource"))
        .extracting(source -> source.get("uid").asText())
        .containsOnly(provisioned);
  }
}
