package org.freshet.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.time.Instant;
import java.util.List;
import org.freshet.formats.record.ForecastRecord;
import org.freshet.messages.Json;
import org.freshet.messages.reading.Forecast;
import org.freshet.messages.reading.ReadingTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForecastFilesTest {
  private static final Instant ISSUED = Instant.parse("2020-01-01T06:00:00Z");

  private static ForecastRecord read(String text, String... options) {
    return ForecastFiles.read(Samples.stream(text), "run.txt", Samples.options(options)).get(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,m1,m2",
        "time,1,2",
        "time,1990,1991",
        "time,Q1 (m3/s),Q2",
        ",control,member_1"
      })
  void aTableHasAColumnForEachMember(String header) {
    Forecast forecast =
        read(Samples.daily(header, "1,2", "3,4"), "gauge=mill", "issued=" + ISSUED).forecast();
    assertThat(forecast.gauge()).isEqualTo("mill");
    assertThat(forecast.issued()).isEqualTo(ISSUED);
    assertThat(forecast.members()).containsExactly(List.of(1.0, 3.0), List.of(2.0, 4.0));
  }

  @Test
  void statisticsBesideTheMembersAreNoMembers() {
    assertThat(read(Samples.daily("time,lead,a,b,mean", "24,1,3,2")).forecast().members())
        .containsExactly(List.of(1.0), List.of(3.0));
  }

  @Test
  void aTimeThatAMemberLacksIsLeftOutAndAShortMemberRefused() {
    ForecastRecord record = read(Samples.daily("time,a,b", "1,2", "1,2", "1,2", "1,"));
    assertThat(record.forecast().times()).hasSize(3);
    assertThat(record.warnings()).anyMatch(warning -> warning.contains("1 of 4 times"));
    assertThat(Samples.refusal(() -> read(Samples.daily("time,a,b", "1,2", "1,", "1,"))))
        .contains("2 of 3 times");
  }

  @Test
  void piJsonHasASeriesForEachMember() {
    String member =
        """
        {"header": {"locationId": "MILL", "parameterId": "Q.fc", "ensembleId": "E", "ensembleMemberIndex": %d,
          "units": "m3/s", "forecastDate": {"date": "2020-01-01", "time": "07:00:00"}},
         "events": [{"date": "2020-01-01", "time": "13:00:00", "value": "%d"}]}""";
    Forecast forecast =
        read("{\"timeSeries\": ["
                + member.formatted(0, 5)
                + ","
                + member.formatted(1, 7)
                + "], \"timeZone\": \"1.0\"}")
            .forecast();
    assertThat(forecast.issued()).isEqualTo(ISSUED);
    assertThat(forecast.times()).containsExactly(ReadingTime.parse("2020-01-01T12:00:00Z"));
    assertThat(forecast.members()).containsExactly(List.of(5.0), List.of(7.0));
  }

  @ParameterizedTest
  @CsvSource({
    "2020-01-02,2020-01-03",
    "2020-01-02T00:00:00Z,2020-01-02T06:00:00Z",
    "2020-01-02T00:00:00Z,2020-01-03T00:00:00Z"
  })
  void anEnsembleWrittenAsPiXmlReadsBackTheSame(String first, String second) {
    List<ReadingTime> times = List.of(ReadingTime.parse(first), ReadingTime.parse(second));
    StringWriter xml = new StringWriter();
    try (PiXmlOutput output = new PiXmlOutput(xml)) {
      output.member(
          "A & <B>",
          "Q.sim",
          new PiXmlOutput.Member("traces", 0, ISSUED),
          times,
          new double[] {1e-5, 1.0 / 3});
      output.member(
          "A & <B>",
          "Q.sim",
          new PiXmlOutput.Member("traces", 1, ISSUED),
          times,
          new double[] {3, 4});
    }
    assertThat(read(xml.toString()).forecast())
        .isEqualTo(
            new Forecast(
                Json.SCHEMA,
                "A & <B>",
                ISSUED,
                times,
                List.of(List.of(1e-5, 1.0 / 3), List.of(3.0, 4.0))));
    assertThat(Samples.refusal(xml.toString())).contains("ensemble forecast with 2 members");
  }

  @Test
  void aDailyMeanIsWrittenAtTheEndOfItsDay() {
    StringWriter xml = new StringWriter();
    try (PiXmlOutput output = new PiXmlOutput(xml)) {
      output.series(
          "MILL", "Q.design", List.of(ReadingTime.parse("2020-01-31")), new double[] {12.5});
    }
    assertThat(xml.toString())
        .contains("<TimeSeries xmlns=\"http://www.wldelft.nl/fews/PI\"", "<type>mean</type>")
        .contains(
            "<timeStep unit=\"second\" multiplier=\"86400\"/>",
            "<event date=\"2020-02-01\" time=\"00:00:00\" value=\"12.5\"/>");
  }
}
