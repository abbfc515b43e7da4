package org.freshet.cli.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.freshet.cli.CliRun;
import org.freshet.formats.GaugeFiles;
import org.freshet.formats.record.GaugeRecord;
import org.freshet.formats.record.ReadOptions;
import org.freshet.messages.Json;
import org.freshet.messages.risk.Assessment;
import org.freshet.messages.risk.DesignHydrograph;
import org.freshet.messages.risk.RiskModel;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RiskCommandTest {
  @TempDir Path folder = Path.of("");

  private record Series(double hours, double peak, double volume) {}

  @BeforeEach
  void copyTheBirse() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("/risk/birse.model.json")) {
      Files.copy(in, birse());
    }
  }

  private Path birse() {
    return folder.resolve("birse.json");
  }

  private Path saved(Assessment assessment) throws IOException {
    return Files.write(folder.resolve("assessment.json"), Json.write(assessment));
  }

  private static CliRun risk(Path model, String options, Object... more) {
    List<Object> args = new ArrayList<>(List.of(options.split(" ", -1)));
    args.addAll(List.of(more));
    args.add(0, model);
    return CliRun.of(new RiskCommand(), args.toArray());
  }

  /** Reads a hydrograph as a hydraulic model would. */
  private static Series series(Path csv) throws IOException {
    List<String> lines = Files.readAllLines(csv);
    assertThat(lines.get(0)).isEqualTo("hours,discharge");
    Series sum = new Series(0, 0, 0);
    double before = 0;
    for (String line : lines.subList(1, lines.size())) {
      double hours = Double.parseDouble(line.substring(0, line.indexOf(',')));
      double flow = Double.parseDouble(line.substring(line.indexOf(',') + 1));
      double added = (before + flow) / 2 * (hours - sum.hours()) * 3600 / 1e6;
      sum = new Series(hours, Math.max(sum.peak(), flow), sum.volume() + added);
      before = flow;
    }
    return sum;
  }

  @Test
  void theBirsesDesignEventIsAHundredYearEvent() {
    JsonNode event = risk(birse(), "--design 100 --json").json().at("/designEvents/0");
    JsonNode periods = risk(birse(), "--at 60.635,1517.32 --json").json().path("returnPeriods");

    assertThat(event.path("scenario").asText()).isEqualTo("or");
    assertThat(event.path("method").asText()).isEqualTo("most-likely");
    assertThat(event.path("peak").asDouble()).isCloseTo(60.635, within(0.001));
    assertThat(event.path("volume").asDouble()).isCloseTo(1517.32, within(0.02));
    assertThat(periods.at("/or/estimate").asDouble()).isCloseTo(100, within(0.02));
  }

  @Test
  void theTextSaysWhichEventsDoNotExistAndWhatScenariosMean() {
    assertThat(risk(birse(), "--design 100").out())
        .containsSubsequence("no draws", "58.752", "60.635", "do not exist", "any one is enough");
    assertThat(risk(birse(), "--at 95,900").out())
        .containsPattern("and +beyond the model's range")
        .doesNotContain("Infinity", "NaN");
  }

  @Test
  void aGivenPeakPlacesTheConditionalEvent() {
    String options = "--design 100 --scenario or --method peak-conditional --json --given";

    JsonNode event = risk(birse(), options, "peak=60.635").json().at("/designEvents/0");

    assertThat(event.path("volume").asDouble()).isCloseTo(1517.32, within(0.5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--json | give either --at",
        "--at 50,900 --design 10 | give either --at",
        "--at 50 | one value for each of peak,volume",
        "--at 50,NaN | volume: must be a finite number",
        "--at 50,900 --service-years 0 | serviceYears:",
        "--at 50,900 --scenario or | go with --design",
        "--design 0.1 | returnPeriod: 0.1 years is too short",
        "--design 1e30 | returnPeriod: must be at most",
        "--design 100 --scenario nor | unknown joint scenario 'nor'",
        "--design 100 --method best | unknown method 'best'",
        "--design 100 --given depth=3 | unknown variable 'depth'",
        "--design 100 --ensemble 100000 | ensemble:",
        "--design 100 --weights 1 | weights: give two numbers"
      })
  void badOptionsAreRefusedByName(String options, String message) {
    assertThat(risk(birse(), options).refusal()).contains(message);
  }

  @Test
  void anInvalidModelIsRefusedWithItsFileAndField() throws IOException {
    Files.writeString(birse(), Files.readString(birse()).replace("11.6", "-11.6"));

    assertThat(risk(birse(), "--design 100").refusal()).contains("birse.json", "margins", "scale");
  }

  @Test
  void aDesignHydrographHasItsEventsPeakAndVolume() throws IOException {
    Path csv = folder.resolve("flood.csv");
    String options = "--design 100 --scenario kendall --json --hydrograph";

    JsonNode event = risk(saved(SyntheticGauge.PLAIN), options, csv).json().at("/designEvents/0");

    assertThat(series(csv).peak()).isCloseTo(event.path("peak").asDouble(), withinPercentage(1e-4));
    assertThat(series(csv).volume())
        .isCloseTo(event.path("volume").asDouble(), withinPercentage(1e-4));
  }

  @Test
  void aWindowsHydrographKeepsTheWindowsLength() throws IOException {
    Path csv = folder.resolve("flood.csv");
    Path model = saved(SyntheticGauge.assessed("volume", "window:7d"));

    risk(model, "--at 700,250 --json --hydrograph", csv).json();

    assertThat(series(csv).hours()).isEqualTo(168);
    assertThat(series(csv).volume()).isCloseTo(250, withinPercentage(1e-4));
  }

  @Test
  void aVolumeThatCannotHoldTheDayOfItsPeakIsWarnedOfAndGetsNoHydrograph() {
    RiskModel model = RiskModel.of(SyntheticGauge.PLAIN);
    Map<String, Double> event = Map.of("peak", 600.0, "volume", 20.0);

    assertThat(model.at(event, 50, null).warnings()).anyMatch(w -> w.contains("holds 51.8 hm³"));
    assertThatThrownBy(() -> model.hydrograph(event)).hasMessageContaining("holds 51.8 hm³");
    assertThat(model.at(Map.of("peak", 600.0, "volume", 51.8), 50, null).warnings())
        .noneMatch(warning -> warning.contains("holds"));
  }

  @Test
  void aDesignEventThatCannotOccurIsNamed() throws IOException {
    String options =
        "--design 100 --scenario or --method peak-conditional --given peak=20000 --json";

    assertThat(risk(saved(SyntheticGauge.PLAIN), options).json().get("warnings").toString())
        .contains("cannot occur: 100-year or peak-conditional", "holds 1730 hm³");
  }

  @Test
  void aGivenDurationIsKept() {
    DesignHydrograph hydrograph =
        RiskModel.of(SyntheticGauge.PLAIN)
            .hydrograph(Map.of("peak", 700.0, "volume", 400.0, "duration", 400.0));

    assertThat(hydrograph.stepHours() * (hydrograph.discharge().size() - 1)).isEqualTo(400);
  }

  @Test
  void aHydrographPutsBackTheBaseflowThatVolumesLeaveOut() throws IOException {
    Path csv = folder.resolve("flood.csv");
    Path model = saved(SyntheticGauge.assessed("baseflow", "line"));

    CliRun run = risk(model, "--at 700,250 --hydrograph", csv);

    assertThat(run.err()).contains("volume 250 hm³ and", "of baseflow");
    assertThat(series(csv).volume()).isGreaterThan(260);
  }

  @Test
  void aHydrographInPiXmlReadsBack() throws IOException {
    Path xml = folder.resolve("flood.xml");
    String options = "--at 700,300 --json --start 2030-05-01 --hydrograph";

    risk(saved(SyntheticGauge.PLAIN), options, xml).json();

    GaugeRecord record = GaugeFiles.readOne(xml, ReadOptions.DEFAULTS);
    assertThat(record.id()).isEqualTo("Synthetic/Q.design");
    assertThat(record.readings().get(0).time().text()).startsWith("2030-05-01T00:00");
    assertThat(record.readings()).anyMatch(r -> Double.valueOf(700).equals(r.discharge()));
  }

  @Test
  void aReservoirThatHoldsEverythingIsRuledByVolumeAlone() throws IOException {
    Path table =
        Files.writeString(folder.resolve("pool.csv"), "level,storage,outflow\n50,0,0\n60,100,0\n");

    JsonNode risk = risk(birse(), "--at 30,900 --json --reservoir", table).json();

    assertThat(risk.at("/structure/response/estimate").asDouble()).isCloseTo(140, within(1e-6));
    assertThat(risk.at("/returnPeriods/structure/estimate").asDouble())
        .isCloseTo(risk.at("/returnPeriods/volume/estimate").asDouble(), withinPercentage(0.1));
    assertThat(risk.path("warnings").toString()).contains("above its table's last level of 60");
  }

  @Test
  void aReservoirTableInOtherUnitsIsRefused() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("pool.csv"), "level,storage (acre-ft),outflow\n50,0,0\n60,100,9\n");

    assertThat(risk(birse(), "--at 30,900 --reservoir", table).refusal())
        .contains("convert 'storage (acre-ft)' to hm3");
  }
}
