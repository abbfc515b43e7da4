package org.freshet.cli.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.freshet.cli.CliRun;
import org.freshet.messages.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PartitionCommandTest {
  @TempDir Path folder;

  private static Path reference(String module, String name) {
    return Path.of(
        System.getProperty("freshet.root"),
        "shared-model",
        module,
        "src/test/resources/reference",
        name);
  }

  private static Path model(String name) {
    return reference("messages", name + ".model.json");
  }

  private static CliRun run(Path model, String options) {
    return CliRun.of(
        new PartitionCommand(),
        Stream.concat(Stream.of(model), Stream.of(options.split(" ", -1))).toArray());
  }

  private Path withDraws(Consumer<ArrayNode> change) throws IOException {
    ObjectNode model = Json.read(Files.readAllBytes(model("xingshan")), ObjectNode.class);
    model.get("draws").forEach(column -> change.accept((ArrayNode) column));
    return Files.write(folder.resolve("changed.json"), Json.write(model));
  }

  static Stream<Arguments> referenceShares() throws IOException {
    List<String> lines = Files.readAllLines(reference("statistics", "partition-shares.csv"));
    Map<List<String>, Map<String, Double>> cases = new LinkedHashMap<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      String options =
          "--method %s --levels %s --scenario %s --return-period %s --service-years %s --json"
              .formatted(cells[1], cells[2].replace(' ', ','), cells[3], cells[4], cells[5]);
      cases
          .computeIfAbsent(List.of(cells[0], options), key -> new LinkedHashMap<>())
          .put(cells[6], Double.valueOf(cells[7]));
    }
    assertThat(cases).hasSize(24);
    return cases.entrySet().stream()
        .map(each -> Arguments.of(each.getKey().get(0), each.getKey().get(1), each.getValue()));
  }

  @ParameterizedTest
  @MethodSource("referenceShares")
  void sharesEqualThoseFoundByBruteForce(
      String model, String options, Map<String, Double> expected) {
    JsonNode shares = run(model(model), options).json().get("shares");
    assertThat(shares.fieldNames()).toIterable().containsExactlyElementsOf(expected.keySet());
    expected.forEach(
        (factor, share) ->
            assertThat(shares.get(factor).asDouble()).as(factor).isCloseTo(share, within(1e-6)));
  }

  @Test
  void aMillionDesignsAreAllAnalysed() {
    JsonNode result =
        run(model("gev-joe"), "--method subsampling --levels 0.05,0.25,0.5,0.75,0.95 --json")
            .json()
            .at("/responses/0/subsampling");
    assertThat(result.get("evaluated").asLong()).isEqualTo(1_000_000);
    assertThat(result.get("sampled").asBoolean()).isFalse();
  }

  @Test
  void everyScenarioPeriodAndServiceLifeIsAnswered() {
    String options = "--scenario or,kendall --return-period 100,200 --service-years 30,70 --json";
    JsonNode responses = run(model("xingshan"), options).json().get("responses");
    assertThat(responses).hasSize(8);
    assertThat(responses.get(7).get("title").asText())
        .isEqualTo("200-year design, kendall, failure in 70 years");
  }

  @ParameterizedTest
  @ValueSource(strings = {"anova", "subsampling", "shapley"})
  void theTextOpensWithTheSentenceAndShowsShapleyEffectsBesideTheMethod(String method) {
    String options = "--record-years 50 --method " + method;
    String summary = run(model("xingshan"), options + " --json").json().get("summary").asText();
    assertThat(summary).startsWith("The chance in 30 years of exceeding the 500-year peak and");
    assertThat(run(model("xingshan"), options).out())
        .startsWith(summary)
        .containsPattern("factor +anova.* shapley")
        .contains("more years");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--levels 0.5|levels: give at least two",
        "--levels 0,0.5|above 0 and below 1",
        "--levels 0.5,1|above 0 and below 1",
        "--levels NaN,0.5|above 0 and below 1",
        "--levels 0.5,0.5|repeated",
        "--method anova --levels .01,.05,.1,.2,.3,.4,.5,.6,.7,.8,.9,.95|2,985,984 combinations",
        "--method sobol|anova, subsampling, shapley",
        "--response depth|failure-probability",
        "--scenario xor|unknown scenario",
        "--response return-level --scenario and|belongs to one variable",
        "--return-period 1|returnPeriod",
        "--service-years 0|serviceYears",
        "--record-years -3|recordYears",
        "--more-years 0|moreYears"
      })
  void badOptionsAreRefusedByName(String options, String reason) {
    assertThat(run(model("gev-joe"), options).refusal()).contains(reason);
  }

  @Test
  void aModelWithoutDrawsIsRefused() {
    assertThat(run(model("birse"), "--json").refusal()).contains("draws: the model has none");
  }

  @Test
  void drawsThatAreAllTheSameAreRefused() throws IOException {
    Path model = withDraws(column -> column.removeAll().add(2).add(2));
    assertThat(run(model, "--method anova").refusal()).contains("nothing to split");
  }

  @Test
  void twoDrawsServeTheFactorialMethodsButNotShapleyEffects() throws IOException {
    Path model =
        withDraws(
            column -> {
              List<JsonNode> kept = List.of(column.get(0), column.get(1));
              column.removeAll().addAll(kept);
            });
    assertThat(run(model, "--method subsampling --json").json().get("shares")).hasSize(6);
    assertThat(run(model, "--method shapley").refusal()).contains("at least 24 draws");
  }
}
