package org.freshet.cli.analyse;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.freshet.cli.CliRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalyseCommandTest {
  @TempDir Path folder;

  private static CliRun analyse(Object... args) {
    return CliRun.of(new AnalyseCommand(), args);
  }

  /** Synthetic droughts: the log of severity is standard normal. */
  private Path droughts() throws IOException {
    Random random = new Random(1);
    StringBuilder csv = new StringBuilder("year,severity,length\n");
    for (int i = 0; i < 200; i++) {
      double z = random.nextGaussian();
      csv.append(1800 + i).append(',').append(Math.exp(z)).append(',');
      csv.append(Math.exp(2 + 0.3 * z + 0.2 * random.nextGaussian())).append('\n');
    }
    return Files.writeString(folder.resolve("droughts.csv"), csv);
  }

  private Path record(int years, IntToDoubleFunction flowOfDay) throws IOException {
    StringBuilder csv = new StringBuilder("date,discharge (m3/s)\n");
    for (int day = 0; day < 366 * years; day++) {
      csv.append(LocalDate.of(1990, 10, 1).plusDays(day)).append(',');
      csv.append(flowOfDay.applyAsDouble(day)).append('\n');
    }
    return Files.writeString(folder.resolve("gauge.csv"), csv);
  }

  private static double springFlood(int day) {
    return 2 + (40 + day % 37) * Math.exp(-Math.abs(day % 365 - 180) / 3.0);
  }

  @Test
  void aTableOfTwoEventsAYearHasItsFiftyYearLevelAtTheNinetyNinthPercentile() throws IOException {
    JsonNode assessment =
        analyse(
                droughts(),
                "--table",
                "--events-per-year",
                2,
                "--margins",
                "lognormal",
                "--return-periods",
                50,
                "--json")
            .json();
    assertThat(assessment.get("floods").asInt()).isEqualTo(200);
    JsonNode level = assessment.at("/returnLevels/0");
    assertThat(level.get("variable").asText()).isEqualTo("severity");
    assertThat(Math.exp(2.326348))
        .isBetween(level.at("/level/lower").asDouble(), level.at("/level/upper").asDouble());
  }

  @Test
  void anOptionThatWouldBeIgnoredIsRefused() throws IOException {
    assertThat(analyse(droughts(), "--table", "--unit", "cfs").refusal()).contains("--unit");
    assertThat(analyse(droughts(), "--events-per-year", 2).refusal()).contains("needs --table");
    assertThat(analyse(droughts(), "--table", "--events-per-year", 0).refusal())
        .contains("above 0");
  }

  @Test
  void aRecordThatCannotBeAssessedGetsAReasonAndNoNumber() throws IOException {
    assertThat(analyse(record(6, AnalyseCommandTest::springFlood)).refusal()).contains("6", "10");
    assertThat(analyse(record(12, day -> 3)).refusal()).contains("constant");
    assertThat(analyse(record(12, day -> 0)).refusal()).containsPattern("zero|no flow");
    Path floods = record(12, AnalyseCommandTest::springFlood);
    assertThat(analyse(floods, "--sampling", "threshold:500").refusal()).contains("never", "500");
  }

  @Test
  void aRealRecordGivesAConvergedAssessmentInWords() {
    CliRun run = analyse(CliRun.realData("daily/wildcat-creek.rdb"));
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains("03335000", "m³/s", "hm³").doesNotContain("NaN", "not converge");
  }
}
