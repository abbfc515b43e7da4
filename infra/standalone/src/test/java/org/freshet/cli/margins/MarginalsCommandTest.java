package org.freshet.cli.margins;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.cli.CliRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MarginalsCommandTest {
  @TempDir Path folder;

  /** A synthetic table: peak holds 1 to 30 out of order, and surge the same less 10. */
  private CliRun run(String options) throws IOException {
    Path table = folder.resolve("events.csv");
    Files.writeString(
        table,
        IntStream.rangeClosed(1, 30)
            .map(i -> i * 12 % 31)
            .mapToObj(peak -> peak + "," + (peak - 10))
            .collect(joining("\n", "peak,surge\n", "\n")));
    return run(table, options);
  }

  private static CliRun run(Path table, String options) {
    return CliRun.of(
        new MarginalsCommand(),
        Stream.concat(Stream.of(table.toString()), Stream.of(options.split(" "))).toArray());
  }

  @Test
  void jsonHoldsTheFitsByTheChosenMethod() throws IOException {
    String options = "--column peak --families normal --bootstrap 0 --json";
    JsonNode likelihood = run(options).json().at("/fits/0");
    JsonNode moments = run(options + " --method lmoments").json().at("/fits/0");
    // 1 to n has the variance (n² - 1) / 12 and the L-scale (n + 1) / 6.
    double variance = 899.0 / 12;
    assertThat(likelihood.at("/parameters/mean").asDouble()).isEqualTo(15.5);
    assertThat(likelihood.get("aic").asDouble())
        .isCloseTo(4 + 30 * Math.log(2 * Math.PI * Math.E * variance), within(1e-9));
    assertThat(moments.at("/parameters/sd").asDouble())
        .isCloseTo(31.0 / 6 * Math.sqrt(Math.PI), within(1e-9));
    assertThat(moments.get("quantiles")).hasSize(30);
  }

  @Test
  void aMarkForNoValueIsNotFitted() throws IOException {
    JsonNode survey =
        run("--column peak --missing 30 --families normal --bootstrap 0 --json").json();
    assertThat(survey.at("/fits/0/parameters/mean").asDouble()).isEqualTo(15);
  }

  @Test
  void theTableStatesTheSignOfTheShapeAndWhyAFamilyIsMissing() throws IOException {
    assertThat(run("--column surge --bootstrap 19").out())
        .contains("a positive shape is a heavy tail", "p-values from 19 bootstrap samples")
        .containsPattern("lognormal.*: not fitted: it needs values above zero");
  }

  @Test
  void theSeedAloneDecidesThePValues() throws IOException {
    String options = "--column peak --families gumbel,normal --json --seed ";
    assertThat(run(options + 1).json())
        .isEqualTo(run(options + 1).json())
        .isNotEqualTo(run(options + 2).json());
  }

  @Test
  void badOptionsAreRefusedWithTheChoices() throws IOException {
    assertThat(run("--json").refusal()).contains("--column", "peak, surge");
    assertThat(run("--column flow").refusal()).contains("flow", "surge");
    assertThat(run("--column peak --method moments").refusal()).contains("mle, lmoments");
    assertThat(run("--column peak --families kappa").refusal()).contains("log-pearson3");
    assertThat(run("--column peak --bootstrap 1000000").refusal()).contains("from 0 to");
    assertThat(run("--column peak --threshold 5").refusal()).contains("below its threshold");
  }

  @Test
  void everyFamilyFitsTheMadawaskaPeaks() {
    Path table = CliRun.realData("tables/madawaska-floods.csv");
    JsonNode survey = run(table, "--column Q --bootstrap 0 --json").json();
    assertThat(survey.get("events").asInt()).isEqualTo(77);
    assertThat(survey.get("fits")).hasSize(13);
  }
}
