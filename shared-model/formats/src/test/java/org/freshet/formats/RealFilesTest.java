package org.freshet.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.freshet.formats.record.GaugeRecord;
import org.freshet.formats.record.ReadOptions;
import org.freshet.messages.reading.Forecast;
import org.freshet.messages.reading.Reading;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Agencies' own files, against what a separate parser read from them. */
class RealFilesTest {
  private static final Path DATA = Path.of(System.getProperty("freshet.root"), "../shared/data");

  static Path real(String name) {
    assumeTrue(Files.isDirectory(DATA), "the real gauge files are not on this machine");
    return DATA.resolve(name);
  }

  @TestFactory
  Stream<DynamicTest> eachGaugeIsReadAsExpected() throws IOException {
    return Files.readAllLines(real("expected.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .map(row -> DynamicTest.dynamicTest(row[0] + " " + row[1], () -> check(row)));
  }

  private static void check(String[] row) {
    ReadOptions options =
        ReadOptions.of(row[2].equals("not stated (cfs)") ? Map.of("unit", "cfs") : Map.of());
    GaugeRecord record =
        GaugeFiles.read(real(row[0]), options).stream()
            .filter(each -> each.id().equals(row[1]) || row[1].equals("not stated"))
            .findFirst()
            .orElseThrow();
    List<Reading> readings = record.readings();
    assertThat(readings).hasSize(Integer.parseInt(row[3]));
    assertThat(readings.get(0).time().text()).isEqualTo(row[4]);
    assertThat(readings.get(readings.size() - 1).time().text()).isEqualTo(row[5]);
    // The table gives seven significant figures.
    assertThat(record.greatest().discharge())
        .isCloseTo(Double.parseDouble(row[6]), withinPercentage(1e-4));
    assertThat(record.greatest().time().text()).isEqualTo(row[7]);
    assertThat(record.warnings()).noneMatch(warning -> warning.contains("spike"));
  }

  @ParameterizedTest
  @CsvSource({
    "fews-water-level.xml,water level",
    "fews-all-missing.json,every value is missing",
    "fews-ensemble-6h.xml,ensemble forecast",
    "fews-ensemble-daily.xml,ensemble forecast"
  })
  void aFileWithoutARecordOfDischargeIsRefused(String name, String reason) {
    Path file = real("formats/" + name);
    assertThat(Samples.refusal(() -> GaugeFiles.read(file, ReadOptions.DEFAULTS))).contains(reason);
  }

  @ParameterizedTest
  @CsvSource({
    "fews-ensemble-6h.xml,DKKC2,2,2016-01-04T18:00:00Z,9.60559",
    "fews-ensemble-daily.xml,RURC2L_F,30,2016-01-03,42.95676"
  })
  void anEnsembleHasItsMembersInCubicMetres(
      String name, String gauge, int members, String first, double cfs) {
    Forecast forecast =
        ForecastFiles.read(real("formats/" + name), ReadOptions.DEFAULTS).get(0).forecast();
    assertThat(forecast.gauge()).isEqualTo(gauge);
    assertThat(forecast.issued()).isEqualTo("2016-01-04T12:00:00Z");
    assertThat(forecast.members()).hasSize(members);
    assertThat(forecast.times().get(0).text()).isEqualTo(first);
    assertThat(forecast.members().get(0).get(0)).isCloseTo(cfs * Samples.CUBIC_FOOT, within(1e-12));
  }

  @Test
  void theYearOfAFloodIsNoVariable() {
    EventTable table = EventTable.read(real("tables/madawaska-floods.csv"));
    assertThat(table.numericColumns()).containsExactly("D", "V", "Q");
    assertThat(table.column("Q")).hasSize(77).startsWith(292, 208).endsWith(286);
    assertThat(table.warnings()).isEmpty();
  }
}
