package org.freshet.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.freshet.formats.record.GaugeRecord;
import org.freshet.formats.record.ReadOptions;
import org.freshet.messages.reading.PeakCode;
import org.freshet.messages.reading.Reading;
import org.freshet.messages.reading.ReadingTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AgencyFormatsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "usgs-daily.rdb | 99999901 | 1990-01-01=2.83168466 1990-01-03=28.3168466",
        "usgs-old.rdb | 99999901 | 1990-01-01=2.83168466 1990-01-03=28.3168466",
        "usgs-instantaneous.rdb | 99999901 | 2023-11-05T05:30:00Z=2.83168466 2023-11-05T06:30:00Z=28.3168466",
        "usgs-water-services.json | 99999901 | 1990-01-01=2.83168466 1990-01-03=28.3168466",
        "usgs-water-data.json | USGS-99999901 | 1990-01-01=2.83168466 1990-01-03=28.3168466",
        "england.json | 00000000-0000-0000-0000-000000000001-flow-i-900-m3s-qualified | 2020-07-01T00:00:00Z=1.5 2020-07-01T00:30:00Z=2.5",
        "waterml.xml | 999001 | 1990-01-01=1.5 1990-01-03=2.5",
        "fews.xml | MILL/Q.obs | 2020-06-30T23:00:00Z=1.5 2020-07-01T02:00:00Z=2.5",
        "fews.json | MILL/Q.obs | 2020-06-30=0.0015 2020-07-02=0.0025"
      })
  void eachFormatIsToldFromItsContent(String file, String gauge, String readings) {
    GaugeRecord record = Samples.readAll(Samples.fixture(file)).get(0);
    assertThat(record.id()).isEqualTo(gauge);
    assertThat(Samples.shown(record)).isEqualTo(readings);
  }

  @Test
  void eachSiteOfAnRdbFileHasItsOwnColumns() {
    String file = Samples.fixture("usgs-daily.rdb");
    assertThat(Samples.shown(Samples.read(file, "gauge=99999902")))
        .isEqualTo("1990-01-01=0.283168466");
    assertThat(Samples.readAll(file).get(0).warnings())
        .containsExactly("left out, having no discharge: '99999903'");
    assertThat(Samples.readAll(file).get(0).decisions().dropped())
        .containsExactly("1 missing value ('Ice')", "the gauge's other series: '1_00060_00001'");
    assertThat(Samples.refusal(file, "gauge=99999903")).contains("water level", "--rating");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "agency_cd;site_no;datetime;1_00060_00003\n5s;15s;20d;14n\nUSGS;1;13.01.1990;1000,0\nTotal;;;1000",
        "agency_cd,site_no,datetime,X1_00060_00003\nUSGS,1,32886,1000",
        "Site No,Datetime,1 00060 00003\n1,1/13/1990,1000"
      })
  void anRdbFileSavedByAnotherProgramKeepsItsUnit(String file) {
    assertThat(Samples.shown(Samples.read(file))).isEqualTo("1990-01-13=28.3168466");
  }

  @Test
  void twoSensorsNeedAChoice() {
    String file =
        "agency_cd\tsite_no\tdatetime\t1_00060_00003\t2_00060_00003\n5s\t15s\t20d\t14n\t14n\nUSGS\t1\t1990-01-01\t5\t0\n";
    assertThat(Samples.refusal(file)).contains("--column", "'2_00060_00003'");
    assertThat(Samples.flows(Samples.read(file, "column=2_00060_00003"))).containsExactly(0.0);
  }

  @Test
  void annualPeaksAreMarkedAndInexactDatesStayInTheirWaterYear() {
    GaugeRecord record = Samples.read(Samples.fixture("usgs-peaks.rdb"));
    assertThat(record.readings()).allMatch(Reading::annualPeak);
    assertThat(Samples.shown(record))
        .isEqualTo("1889-01-01=283.168466 1949-11-01=2.83168466 1951-03-04=28.3168466");
    assertThat(record.readings())
        .extracting(Reading::codes)
        .containsExactly(List.of(PeakCode.HISTORIC), List.of(), List.of());
    assertThat(record.decisions().notes()).contains("1 peak coded historic");
    assertThat(record.warnings())
        .singleElement()
        .asString()
        .startsWith("2 peaks without an exact date");
  }

  @Test
  void aPeakHasTheSameCodesInEveryFormat() {
    List<String> files =
        List.of(
            "agency_cd\tsite_no\tpeak_dt\tpeak_va\tpeak_cd\nUSGS\t99999901\t1903-05-01\t9\t2,6,7,Bd\n",
            """
            {"type": "FeatureCollection", "features": [{"properties": {"time": "1903-05-01",
             "value": "9", "water_year": 1903, "parameter_code": "00060",
             "qualifier": ["DAYUNKNOWN", "REGULATED", "HISTORIC"]}}]}
            """,
            """
            [{"time": "1903-05-01", "discharge": 9, "annualPeak": true, "codes": ["historic", "regulated"]}]
            """);
    assertThat(files)
        .allSatisfy(
            file ->
                assertThat(
                        GaugeFiles.readOne(
                                new ByteArrayInputStream(file.getBytes(UTF_8)),
                                "peaks",
                                ReadOptions.DEFAULTS)
                            .greatest()
                            .codes())
                    .containsExactly(PeakCode.HISTORIC, PeakCode.REGULATED));
  }

  @Test
  void onePageOfALongerReplyIsWarnedOf() {
    assertThat(Samples.read(Samples.fixture("usgs-water-data.json")).warnings())
        .singleElement()
        .asString()
        .contains("one page");
  }

  @Test
  void aReplyHasWithdrawalsAndMayBeEmpty() {
    ServiceReply page =
        ServiceReply.read(Samples.stream(Samples.fixture("usgs-water-data.json")), "page");
    assertThat(page.readings())
        .hasSize(3)
        .contains(new Reading(ReadingTime.parse("1990-01-02"), null));
    assertThat(page.next()).contains("https://example.org/items?cursor=2");
    assertThat(
            ServiceReply.read(Samples.stream("{\"features\":[],\"numberReturned\":0}"), "page")
                .readings())
        .isEmpty();
  }

  @Test
  void anEquidistantWaterMlSeriesCountsFromItsBaseTime() {
    String point = "<point><MeasurementTVP><value>%s</value></MeasurementTVP></point>";
    String file =
        "<MeasurementTimeseries><baseTime>2020-01-01T00:00:00+01:00</baseTime><spacing>PT15M</spacing><uom code='m3/s'/>"
            + point.formatted(1)
            + point.formatted("")
            + point.formatted(3)
            + "</MeasurementTimeseries>";
    assertThat(Samples.shown(Samples.read(file)))
        .isEqualTo("2019-12-31T23:00:00Z=1 2019-12-31T23:30:00Z=3");
  }

  @Test
  void xmlNeverLoadsAnEntity(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "PRIVATE");
    String file =
        Samples.fixture("fews.xml")
            .replace(
                "<TimeSeries ",
                "<!DOCTYPE TimeSeries [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><TimeSeries ")
            .replace("MILL", "&e;");
    assertThat(Samples.refusal(file)).contains("DOCTYPE").doesNotContain("PRIVATE");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fews.xml",
        "fews.json",
        "waterml.xml",
        "england.json",
        "usgs-water-data.json",
        "usgs-water-services.json"
      })
  void aDocumentThatIsCutShortIsRefusedWhole(String name) {
    String file = Samples.fixture(name).strip();
    assertThat(Samples.refusal(file.substring(0, file.length() - 3)))
        .contains("line ", "cut short");
  }

  @Test
  void aFolderNeverDeliversAnotherGaugesFile(@TempDir Path folder) throws IOException {
    Path named = Files.writeString(folder.resolve("a.xml"), Samples.fixture("fews.xml"));
    assertThat(Delivery.read(named, "MILL", ReadOptions.DEFAULTS).record()).isPresent();
    Delivery foreign = Delivery.read(named, "WEIR", ReadOptions.DEFAULTS);
    assertThat(foreign.record()).isEmpty();
    assertThat(foreign.others()).containsExactly("MILL/Q.obs", "MILL/H.obs");
    Path plain = Files.writeString(folder.resolve("b.csv"), Samples.daily("date,flow", 1));
    assertThat(Delivery.read(plain, "WEIR", ReadOptions.DEFAULTS).record()).isPresent();
  }
}
