package org.freshet.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.freshet.formats.record.GaugeRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One record of two days, in the shapes that people and programs save tables in. */
class TableShapesTest {
  private static final String EXPECTED = "2020-01-13=1234.5 2020-01-14=12";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "date,flow\n2020-01-13,1234.5\n2020-01-14,12\n",
        "\ufeffdate,flow\r\n2020-01-13,1234.5\r\n\r\n2020-01-14,12",
        "date,flow\r2020-01-13,1234.5\r2020-01-14,12\r",
        "2020-01-13,1234.5\n2020-01-14,12\n",
        "flow,date\n12,2020-01-14\n1234.5,2020-01-13\n12,2020-01-14\n",
        "sep=;\nDatum;Abfluss\n13.01.2020;1.234,5\n14.01.2020;12\n",
        "date;débit\n13/01/2020;1\u00a0234,5\n14/01/2020;12,0\n",
        "date\tflow\n1/13/2020\t1,234.5\n1/14/2020\t12\n",
        "\"date\",\"flow\"\n\"Jan 13, 2020\",\"1,234.5\"\n\"Jan 14, 2020\",\"12\"\n",
        "date|flow\n13-Jan-2020|1.2345E+03\n14-Jan-2020|1.2e1\n",
        "date, flow\n13 January 2020, 1234.5\n14 January 2020, １２\n",
        "Datum;Q\n13. Januar 2020;1234,5\n14. Januar 2020;12\n",
        "date flow\n20200113   1234.5\n20200114 \t 12\n",
        "1 13 2020 1234.5\n1 14 2020 12\n",
        "13 Jan 2020 1234.5\n14 Jan 2020 12\n",
        "year,month,day,flow\n2020,1,13,1234.5\n2020,1,14,12\n",
        "Tag;Monat;Jahr;Wert\n13;1;2020;1234,5\n14;1;2020;12\n",
        "01234567 2020 01 13  1234.5 A\n01234567 2020 01 14  12.0 A:e\n",
        "date,flow\n43843,1234.5\n43844,12\n",
        "date,flow\n2020-01-13 00:00:00,1234.5\n2020-01-14 00:00:00,12\n",
        "date,time,flow\n2020-01-13,09:00,1234.5\n2020-01-14,09:00,12\n",
        "date,flow\n2020年1月13日,1234.5\n2020年1月14日,12\n",
        "Report\n\nExported,2021-05-05\ndate,flow\n2020-01-13,1234.5\n2020-01-14,12\nTotal,1246.5\nEnd\n",
        "date,flow\n# gauged by boat\n2020-01-13,1234.5\ndate,flow\n2020-01-14,12\n,\n,\n",
        "date,flow\n2020-01-13,1234.5,A,x\n2020-01-14,12,B,y\n",
        "date,flow,flag,remark\n2020-01-13,1234.5\n2020-01-14,12\n",
        "date,flow,remark\n2020-01-13,1234.5,\"two\nlines\"\n2020-01-14,12,5\" of ice\n",
        "\"date\" \"flow\"\n\"1\" 2020-01-13 1234.5\n\"2\" 2020-01-14 12\n",
        ",date,flow\n0,2020-01-13,1234.5\n1,2020-01-14,12\n",
        "Date Mean flow (m3/s)\n2020-01-13 1234.5\n2020-01-14 12\n",
        "date,level (m),flow,rain (mm),quality\n2020-01-13,3.1,1234.5,8,1\n2020-01-14,1.1,12,0,1\n",
        "date,min,mean,max\n2020-01-13,1000,1234.5,1500\n2020-01-14,10,12,14\n",
        "date,flow\n,m3/s\n2020-01-13,1234.5\n2020-01-14,12\n",
        "```csv\ndate,flow\n2020-01-13,1234.5\n2020-01-14,12\n```\n",
        "[{\"time\":\"2020-01-13\",\"discharge\":1234.5},{\"time\":\"2020-01-14\",\"discharge\":12}]"
      })
  void everyShapeGivesTheSameReadings(String table) {
    assertThat(Samples.shown(Samples.read(table))).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252", "IBM850"})
  void theCubeInAUnitSurvivesEveryEncoding(String encoding) {
    String table = "Datum;Abfluss [ft³/s]\n13.01.2020;100\n";
    assertThat(Samples.flows(Samples.read(table.getBytes(Charset.forName(encoding)))).get(0))
        .isCloseTo(100 * Samples.CUBIC_FOOT, within(1e-12));
  }

  @Test
  void aFileEditedInTwoEncodingsHasOneGauge() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write(
        ("station,date,flow\n" + "Mühle,2020-01-13,1234.5\n".repeat(3000))
            .getBytes(StandardCharsets.UTF_8));
    bytes.write("Mühle,2020-01-14,12\n".getBytes(StandardCharsets.ISO_8859_1));
    assertThat(Samples.shown(Samples.read(bytes.toByteArray()))).isEqualTo(EXPECTED);
  }

  @Test
  void gzipIsToldFromTheContent() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write("date,flow\n2020-01-13,1234.5\n2020-01-14,12\n".getBytes(StandardCharsets.UTF_8));
    }
    assertThat(Samples.shown(Samples.read(bytes.toByteArray()))).isEqualTo(EXPECTED);
    byte[] cut = Arrays.copyOf(bytes.toByteArray(), bytes.size() - 12);
    assertThat(Samples.refusal(() -> Samples.read(cut))).contains("could not be read to its end");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "grdc.txt | 9990001 | m3/s | 1990-01-01=12.345 1990-01-03=13.5",
        "nrfa.csv | 99001 | m3/s | 1990-01-01=12.345 1990-01-03=13.5",
        "canada.csv | 99ZZ001 | m3/s | 1990-01-01=12.345 1990-01-03=13.5",
        "australia.csv | 999001 | ML/day | 1990-01-01=1 1990-01-03=2",
        "bavaria.csv | 99900001 | m3/s | 1990-01-01=12.345 1990-01-03=13.5",
        "austria.csv | 299999 | l/s | 1990-01-01=0.012345 1990-01-03=0.0135",
        "england.csv | 00000000-0000-0000-0000-000000000001-flow-m-86400-m3s-qualified | m3/s | 1990-01-01=12.345 1990-01-03=13.5",
        "usgs-water-data.csv | USGS-99999901 | cfs | 1990-01-01=2.83168466 1990-01-03=28.3168466"
      })
  void nationalExportsNeedNoOptions(String file, String gauge, String unit, String readings) {
    GaugeRecord record = Samples.read(Samples.fixture(file));
    assertThat(record.id()).isEqualTo(gauge);
    assertThat(record.decisions().unit()).isEqualTo(unit);
    assertThat(Samples.shown(record)).isEqualTo(readings);
    assertThat(record.warnings()).isEmpty();
  }

  @Test
  void aColumnForEachGaugeGivesEachItsRecord() {
    String table =
        Samples.daily(
            "date,Flow North (cfs),Flow South (l/s),01434000 (m3/s)", "100,,7", "200,500,8");
    assertThat(Samples.readAll(table))
        .extracting(GaugeRecord::id)
        .containsExactly("North", "South", "01434000");
    assertThat(Samples.shown(Samples.read(table, "gauge=South"))).isEqualTo("2020-01-02=0.5");
    assertThat(Samples.refusal(() -> Samples.read(table)))
        .contains("3 gauges", "--gauge", "'North'");
    assertThat(Samples.refusal(table, "gauge=West")).contains("'West'", "'South'");
  }

  @Test
  void aGaugeThatStartsLateKeepsItsColumn() {
    Object[] rows = IntStream.range(0, 4000).mapToObj(i -> i < 3999 ? "1," : "1,2").toArray();
    assertThat(Samples.readAll(Samples.daily("date,north,south", rows)))
        .extracting(record -> record.readings().size())
        .containsExactly(4000, 1);
  }

  @Test
  void aGaugeColumnSplitsTheRows() {
    String table = "station,date,flow\n007,2020-01-01,1\na|b,2020-01-01,2\n007,2020-01-02,3\n";
    assertThat(Samples.readAll(table))
        .extracting(GaugeRecord::id, Samples::shown)
        .containsExactly(tuple("007", "2020-01-01=1 2020-01-02=3"), tuple("a-b", "2020-01-01=2"));
  }

  @Test
  void theOnlyGaugeTakesTheNameGivenOrItsFiles() {
    assertThat(Samples.read(Samples.daily("date,flow", 1)).id()).isEqualTo("sample");
    assertThat(Samples.read(Samples.daily("date,flow", 1), "gauge=mill").id()).isEqualTo("mill");
  }
}
