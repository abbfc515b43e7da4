package org.freshet.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.freshet.cli.CliRun;
import org.freshet.cli.analyse.AnalyseCommand;
import org.freshet.cli.analyse.AnalysisOptions;
import org.freshet.cli.basin.SimulateCommand;
import org.freshet.cli.copulas.CopulasCommand;
import org.freshet.gateway.report.AnalyseWords;
import org.freshet.gateway.report.Provenance;
import org.freshet.messages.Json;
import org.freshet.messages.settings.AnalysisSettings;
import org.freshet.messages.settings.GaugeSettings;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class ReportOptionTest {
  private static final int DAYS = 16 * 366;

  @TempDir Path folder;
  private Path record;
  private Path report;

  /** Synthetic flows in no stated unit, with a flood each spring. */
  @BeforeEach
  void writeRecord() throws IOException {
    StringBuilder csv = new StringBuilder("date,discharge\n");
    for (int day = 0; day < DAYS; day++) {
      double fade = Math.exp(-Math.abs(day % 365 - 180) / (2.0 + day / 365 % 3));
      csv.append(LocalDate.of(1990, 10, 1).plusDays(day)).append(',');
      csv.append(2 + day % 7 / 10.0 + (40 + day / 365 * 17 % 37) * fade).append('\n');
    }
    record = Files.writeString(folder.resolve("gauge.csv"), csv);
    report = folder.resolve("report.html");
  }

  /** The data as a browser finds them: up to the first end of a script. */
  private JsonNode embedded() throws IOException {
    String json = Files.readString(report).split("id=\"report-data\">")[1].split("</script")[0];
    return Json.read(json.getBytes(UTF_8), JsonNode.class);
  }

  @Test
  void aReportHoldsTheAssessmentThatWasPrintedWithAllThatLedToIt() throws IOException {
    String id = "</script><!-- it's";
    JsonNode printed =
        CliRun.of(
                new AnalyseCommand(),
                record,
                "--gauge",
                id,
                "--margins=lognormal",
                "--copula=frank",
                "--json",
                "--report",
                report)
            .json();
    JsonNode data = embedded();
    assertThat(data.get("assessment")).isEqualTo(printed);
    assertThat(data.at("/assessment/gauge").asText()).isEqualTo(id);
    assertThat(data.at("/partition/fingerprint")).isEqualTo(printed.get("fingerprint"));
    assertThat(data.at("/flows/flows")).hasSize(DAYS);
    assertThat(data.at("/caveats/0").asText()).as("the unit was assumed").contains("m³/s");
    assertThat(data.at("/provenance/command").asText())
        .contains(" --gauge '</script><!-- it'\\''s' --margins=lognormal ");
    assertThat(Files.readString(report)).doesNotContain(id);
  }

  @Test
  void aFanIsOfTheTracesThatWereWritten() throws IOException {
    Path out = folder.resolve("traces.csv");
    CliRun.of(
            new SimulateCommand(),
            record,
            "--start=2000-03-25",
            "--days=2",
            "--traces=21",
            "--out",
            out,
            "--json",
            "--report",
            report)
        .json();
    double[] secondDay =
        Files.readAllLines(out).stream()
            .filter(line -> line.contains("2000-03-26"))
            .mapToDouble(line -> Double.parseDouble(line.split(",")[2]))
            .sorted()
            .toArray();
    assertThat(embedded().at("/fans/0/days/1/p50").asDouble())
        .isCloseTo(secondDay[10], withinPercentage(1e-3));
  }

  @Test
  void aReportThatCannotOrMustNotBeWrittenIsRefused() {
    assertThat(CliRun.of(new AnalyseCommand(), record, "--report", record).refusal())
        .contains("would overwrite");
    assertThat(CliRun.of(new CopulasCommand(), record, "--report", report.resolve("x")).refusal())
        .contains("a folder that exists");
    assertThat(
            CliRun.of(
                    new SimulateCommand(),
                    record,
                    "--start=2000-01-01",
                    "--days=1",
                    "--traces=1",
                    "--out",
                    report,
                    "--report",
                    report)
                .refusal())
        .contains("would overwrite");
    assertThat(record).content().startsWith("date,discharge");
  }

  /** The digest of "abc" is the example of FIPS 180. */
  @Test
  void anInputIsKnownByItsSha256() throws IOException {
    Path file = Files.writeString(folder.resolve("abc"), "abc");
    assertThat(Provenance.of(List.of(), List.of(file)).inputs().get(0).sha256())
        .isEqualTo("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        """
        {"step": "PT1H", "zone": "America/Denver", "sampling": "pot:4", "yearStart": 4,
         "minCoverage": 0.75, "volume": "window:72h", "baseflow": "line",
         "variables": ["volume", "peak"], "margins": ["auto", "gpd"], "copula": "joe",
         "rotation": 180, "sampler": "hybrid", "steps": 20000, "burnIn": 0.3,
         "priors": {"peak.shape": {"mean": -0.1, "sd": 0.15}}, "seed": -9007199254740993,
         "returnPeriods": [2.33, 10000000], "serviceYears": [75]}""",
        "{\"inference\": \"parametric-bootstrap\", \"resamples\": 2000, \"rejectPoorFits\": true}"
      })
  void theCommandInAGaugesReportHasItsSettings(String json) {
    AnalysisSettings settings =
        GaugeSettings.fromUser(Json.read(json.getBytes(UTF_8), ObjectNode.class)).analysis();
    AnalysisOptions options =
        CommandLine.populateCommand(
            new AnalysisOptions(), AnalyseWords.options(settings).toArray(String[]::new));
    assertThat(options.applyTo(GaugeSettings.DEFAULTS).analysis()).isEqualTo(settings);
  }
}
