package org.freshet.e2e.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.freshet.e2e.Launch;
import org.freshet.e2e.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What can be known of the containers without a Docker engine. */
class ComposeFileTest {
  private static final ComposeFile FILE = ComposeFile.with(Map.of());

  static List<String> containers() {
    return FILE.containers();
  }

  static List<String> services() {
    return FILE.services();
  }

  private static int megabytes(String text, String before) {
    Matcher size = Pattern.compile(before + "(\\d+)([mg])").matcher(text);
    assertThat(size.find()).as(text).isTrue();
    return Integer.parseInt(size.group(1)) * (size.group(2).equals("g") ? 1024 : 1);
  }

  @Test
  void composeAcceptsTheFileAndPassesOnOnlyTheSettingsThatAreSet(@TempDir Path folder)
      throws IOException {
    Map<String, String> settings =
        Map.of("FRESHET_KAFKA_REPLICATION", "3", "KAFKA_SECURITY_PROTOCOL", "SASL_SSL");
    Path file = Launch.ROOT.resolve("docker-compose.yml");
    Path none = Files.createFile(folder.resolve("empty.env"));
    Program compose =
        Program.run(
            settings, Tools.find("docker-compose"), "--env-file", none, "-f", file, "config");
    assertThat(compose.status()).as(compose.output()).isZero();
    JsonNode resolved = new YAMLMapper().readTree(compose.output());
    for (String service : services()) {
      assertThat(resolved.at("/services/" + service + "/environment").properties())
          .filteredOn(entry -> !entry.getValue().isNull())
          .map(entry -> Map.entry(entry.getKey(), entry.getValue().asText()))
          .containsAll(settings.entrySet())
          .hasSameElementsAs(ComposeFile.with(settings).environment(service).entrySet());
    }
  }

  @Test
  void everyServiceOfTheSourceHasAContainerThatPrometheusScrapes() throws IOException {
    try (Stream<Path> folders = Files.list(Launch.ROOT.resolve("services"))) {
      assertThat(folders.filter(folder -> Files.exists(folder.resolve("pom.xml"))))
          .map(folder -> folder.getFileName().toString())
          .hasSize(7)
          .hasSameElementsAs(services());
    }
    JsonNode scrape =
        new YAMLMapper().readTree(Launch.ROOT.resolve("infra/prometheus/compose.yml").toFile());
    assertThat(scrape.findValue("names")).map(JsonNode::asText).hasSameElementsAs(services());
    Path token = Path.of(scrape.findValue("credentials_file").asText());
    assertThat(FILE.mounts("prometheus")).containsEntry(token.getParent().toString(), "read-token");
  }

  @ParameterizedTest
  @MethodSource("containers")
  void aContainerHasAUserALimitAVolumeAndNoPortOffLoopback(String name) {
    JsonNode container = FILE.container(name);
    assertThat(container.path("user").asText()).isNotIn("", "0", "root");
    assertThat(megabytes(container.path("mem_limit").asText(), "^")).isPositive();
    assertThat(FILE.mounts(name)).isNotEmpty();
    assertThat(container.path("ports")).allMatch(port -> port.asText().startsWith("127.0.0.1:"));
    boolean runsOnce = container.path("restart").asText().equals("no");
    assertThat(container.at("/healthcheck/test").isArray()).isNotEqualTo(runsOnce);
  }

  @ParameterizedTest
  @MethodSource("services")
  void aServiceIsBuiltAsItselfAndItsHeapLeavesRoomForNativeMemory(String name) {
    assertThat(FILE.container(name).at("/build/args/SERVICE").asText()).isEqualTo(name);
    int heap = megabytes(FILE.environment(name).get("JAVA_TOOL_OPTIONS"), "-Xmx");
    assertThat(megabytes(FILE.container(name).get("mem_limit").asText(), "^") - heap)
        .isGreaterThanOrEqualTo(400);
    assertThat(FILE.mounts(name))
        .containsKey(FILE.environment(name).get("FRESHET_KAFKA_STATE_DIR"));
  }

  @ParameterizedTest
  @MethodSource("containers")
  void aSecretThatAContainerReadsIsMadeFirstAndMounted(String name) {
    Map<String, String> made = FILE.mounts("secrets");
    FILE.environment(name)
        .forEach(
            (variable, file) -> {
              if (variable.endsWith("_FILE")) {
                String folder = Path.of(file).getParent().toString();
                assertThat(FILE.container("secrets").get("command"))
                    .map(JsonNode::asText)
                    .contains(file);
                assertThat(FILE.mounts(name)).containsEntry(folder, made.get(folder));
              }
            });
    assertThat(FILE.mounts(name).containsValue("write-token"))
        .isEqualTo(List.of("secrets", "gateway").contains(name));
  }

  @Test
  void theImageOwnsEveryFolderThatGetsAVolumeAndHasEveryScript() throws IOException {
    String dockerfile = Files.readString(Launch.ROOT.resolve("Dockerfile"));
    assertThat(dockerfile)
        .contains(FILE.mounts("secrets").keySet())
        .contains(FILE.mounts("gateway").keySet())
        .contains("USER " + FILE.container("gateway").get("user").asText());
    String both = dockerfile + Files.readString(Launch.ROOT.resolve("docker-compose.yml"));
    assertThat(Pattern.compile("/opt/freshet/([a-z-]++)(?!/)").matcher(both).results())
        .map(script -> Launch.ROOT.resolve("infra/docker").resolve(script.group(1)))
        .hasSize(3)
        .allMatch(Files::isExecutable);
  }
}
