package org.freshet.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.freshet.formats.record.GaugeRecord;
import org.freshet.formats.record.Rating;
import org.freshet.formats.record.ReadOptions;
import org.freshet.messages.Json;
import org.freshet.messages.settings.GaugeSettings;
import org.freshet.messages.settings.RatingPoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
  private static final String HEADER = "date,flow (m3/s)";

  @ParameterizedTest
  @CsvSource({
    "Q (m³/s),1",
    "flow_cms,1",
    "Q [m3 s-1],1",
    "discharge_m3s,1",
    "Flow (cumecs),1",
    "Q (L/s),0.001",
    "flow_cfs,0.028316846592",
    "Discharge (ft^3/s),0.028316846592",
    "Discharge cubic feet per second,0.028316846592",
    "Flow (kcfs),28.316846592",
    "Flow (1000 cfs),28.316846592",
    "Flow (ML/d),0.011574074074074"
  })
  void aUnitIsTakenFromTheHeaderOrThePreamble(String name, double factor) {
    for (String header : List.of("date," + name, "# " + name + "\ndate,value")) {
      GaugeRecord record = Samples.read(Samples.daily(header, 1));
      assertThat(Samples.flows(record).get(0)).isCloseTo(factor, withinPercentage(1e-9));
      assertThat(record.warnings()).isEmpty();
    }
  }

  @Test
  void anAssumedOrOverriddenUnitIsWarnedOf() {
    assertThat(Samples.read(Samples.daily("date,flow", 1)).warnings())
        .singleElement()
        .asString()
        .contains("m³/s was assumed");
    GaugeRecord overridden = Samples.read(Samples.daily("date,flow (cfs)", 1), "unit=l/s");
    assertThat(Samples.flows(overridden)).containsExactly(0.001);
    assertThat(overridden.warnings()).singleElement().asString().contains("'cfs'", "l/s");
  }

  @Test
  void blanksWordsAndSentinelsAreGapsAndAreCounted() {
    GaugeRecord record =
        Samples.read(
            Samples.daily(HEADER, 5, "", "Ice", "Ice", "#DIV/0!", -999, -999999, -9999.9, 0, 6));
    assertThat(Samples.flows(record)).containsExactly(5.0, 0.0, 6.0);
    assertThat(record.gaps()).hasSize(7).allMatch(gap -> gap.discharge() == null);
    assertThat(record.decisions().dropped())
        .contains("2 missing values ('Ice')", "1 missing value (-999)", "1 missing value (blank)");
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, -100, 9999})
  void aRepeatedMarkIsAGap(int mark) {
    GaugeRecord record = Samples.read(Samples.daily(HEADER, 5, mark, 6, mark, 7));
    assertThat(Samples.flows(record)).containsExactly(5.0, 6.0, 7.0);
    assertThat(record.warnings()).singleElement().asString().contains(mark + " occurs 2 times");
  }

  @Test
  void aTidalRiverKeepsItsReverseFlows() {
    GaugeRecord record =
        Samples.read(
            Samples.daily(HEADER, 80, -1, -42.5, -100, -130, -100, -61, -1, -999, -99, 90));
    assertThat(Samples.flows(record))
        .containsExactly(80.0, -1.0, -42.5, -100.0, -130.0, -100.0, -61.0, -1.0, -99.0, 90.0);
  }

  @Test
  void theUserCanNameAMark() {
    assertThat(Samples.flows(Samples.read(Samples.daily(HEADER, 5, 0, -5), "missing=0,-5")))
        .containsExactly(5.0);
  }

  @Test
  void aLoneSpikeIsFlaggedAndKept() {
    GaugeRecord record = Samples.read(Samples.daily(HEADER, 10, 12, 4000, 11, 60, 200, 90, 30));
    assertThat(Samples.flows(record)).contains(4000.0);
    assertThat(record.warnings())
        .singleElement()
        .asString()
        .contains("spike", "4000 m³/s at 2020-01-03");
  }

  @Test
  void aFlashFloodWithARecessionIsNoSpike() {
    assertThat(Samples.read(Samples.daily(HEADER, 0, 0, 400, 60, 9, 1, 0)).warnings()).isEmpty();
  }

  @Test
  void levelsGoThroughTheRatingAndExtrapolationIsFlagged(@TempDir Path folder) throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("rating.csv"),
            "level (m),discharge (l/s)\n2,30000\n0.5,1000\n1,10000\n");
    GaugeRecord record =
        GaugeFiles.readOne(
            Samples.stream(Samples.daily("date,water level (cm)", 10, 75, 100, 200, 250)),
            "levels.csv",
            ReadOptions.DEFAULTS.withRating(RatingFiles.read(table)));
    assertThat(Samples.shown(record))
        .isEqualTo("2020-01-01=0 2020-01-02=5.5 2020-01-03=10 2020-01-04=30 2020-01-05=40");
    assertThat(record.warnings())
        .satisfiesExactly(
            above -> assertThat(above).contains("extrapolated for 1 level above", "2020-01-05"),
            below -> assertThat(below).contains("extrapolated for 1 level below", "2020-01-01"));
  }

  @Test
  void aUsgsRatingIsInFeet(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("r.rdb"),
            "# //RATING\nINDEP\tSHIFT\tDEP\tSTOR\n16N\t16N\t16N\t1S\n1.00\t0.00\t100\t*\n2.00\t0.00\t300\t\n");
    RatingPoint top = RatingFiles.read(file).points().get(1);
    assertThat(top.level()).isCloseTo(0.6096, within(1e-12));
    assertThat(top.discharge()).isCloseTo(300 * Samples.CUBIC_FOOT, within(1e-12));
  }

  @Test
  void aGaugesOwnRatingAppliesToItsLevelsOnly() {
    ObjectNode flat =
        (ObjectNode)
            Json.read(
                "{\"rating\":[{\"level\":0,\"discharge\":0},{\"level\":2,\"discharge\":50}]}"
                    .getBytes(StandardCharsets.UTF_8),
                JsonNode.class);
    ReadOptions options = ReadOptions.DEFAULTS.withSettings(GaugeSettings.fromUser(flat));
    Function<String, List<Double>> read =
        header ->
            Samples.flows(
                GaugeFiles.readOne(Samples.stream(Samples.daily(header, 1)), "x", options));
    assertThat(read.apply("date,level (m)")).containsExactly(25.0);
    assertThat(read.apply("date,flow")).containsExactly(1.0);
  }

  @Test
  void aRatingThatFallsIsRefused() {
    assertThat(
            Samples.refusal(() -> Rating.of(List.of(new RatingPoint(1, 5), new RatingPoint(2, 4)))))
        .contains("at level 2");
  }
}
