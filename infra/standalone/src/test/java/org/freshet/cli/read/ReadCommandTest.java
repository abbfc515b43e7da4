package org.freshet.cli.read;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.freshet.cli.CliRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadCommandTest {
  private static final String TABLE =
      "# Synthetic\ndate,=north (l/s),south (l/s)\n2020-01-02,2500,Ice\n2020-01-01,1000,500\n";

  @TempDir Path folder;

  private CliRun read(String content, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("flows.csv"), content);
    return CliRun.of(
        new ReadCommand(), Stream.concat(Stream.of(file), Stream.of(options)).toArray());
  }

  @Test
  void jsonGivesEachGaugesCountSpanAndGreatestFlow() throws IOException {
    JsonNode north = read(TABLE, "--json").json().path("gauges").path(0);
    assertThat(north.path("id").asText()).isEqualTo("=north");
    assertThat(north.path("readings").asInt()).isEqualTo(2);
    assertThat(north.path("first").asText()).isEqualTo("2020-01-01");
    assertThat(north.path("last").asText()).isEqualTo("2020-01-02");
    assertThat(north.at("/max/time").asText()).isEqualTo("2020-01-02");
    assertThat(north.at("/max/discharge").asDouble()).isEqualTo(2.5);
    assertThat(north.path("warnings").isArray()).isTrue();
  }

  @Test
  void theTextSaysWhatWasDecidedAndDropped() throws IOException {
    assertThat(read(TABLE).out())
        .contains(
            "Gauge south",
            "unit      l/s",
            "step      P1D",
            "1 missing value ('Ice')",
            "1 line above the table");
  }

  @Test
  void csvIsInCubicMetresAndHoldsNoFormula() throws IOException {
    assertThat(read(TABLE, "--csv").out())
        .isEqualTo(
            "gauge,time,discharge\n'=north,2020-01-01,1\n'=north,2020-01-02,2.5\nsouth,2020-01-01,0.5\n");
  }

  @Test
  void warningsGoToStandardError() throws IOException {
    CliRun run = read("date,flow\n2020-01-01,1\n", "--json");
    assertThat(run.json().at("/gauges/0/warnings")).hasSize(1);
    assertThat(run.err()).startsWith("warning: the file states no unit");
  }

  @Test
  void levelsAreRefusedUnlessThereIsARating() throws IOException {
    String levels = "date,level (m)\n2020-01-01,1.5\n";
    assertThat(read(levels).refusal()).contains("flows.csv", "--rating");
    Path rating =
        Files.writeString(folder.resolve("rating.csv"), "level (m),flow (m3/s)\n1,10\n2,30\n");
    assertThat(read(levels, "--rating", rating.toString(), "--csv").out())
        .endsWith("2020-01-01,20\n");
  }

  @Test
  void aForecastIsSummarisedByItsMembers() throws IOException {
    JsonNode forecast =
        read("date,m1,m2\n2020-01-01,1,3\n", "--forecast", "--json").json().at("/forecasts/0");
    assertThat(forecast.path("members").asInt()).isEqualTo(2);
    assertThat(forecast.path("max").asDouble()).isEqualTo(3);
  }
}
