package org.freshet.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freshet.formats.record.GaugeRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClocksTest {
  private static final List<String> AUTUMN =
      List.of("00:30,1", "01:00,2", "01:30,3", "01:00,4", "01:30,5", "02:00,6");

  private static String table(List<String> rows) {
    return rows.stream()
        .map(row -> "2023-11-05 " + row + "\n")
        .collect(Collectors.joining("", "time,flow (m3/s)\n", ""));
  }

  @ParameterizedTest
  @CsvSource({
    "2020-07-01T12:30:00Z,2020-07-01T12:30:00Z", "2020-07-01 12:30+05:30,2020-07-01T07:00:00Z",
    "2020-07-01T12:30:00.000-0400,2020-07-01T16:30:00Z", "7/31/2020 12:30 AM,2020-07-31T00:30:00Z",
    "7/31/2020 1:05:09 PM EST,2020-07-31T18:05:09Z", "31.07.2020 24:00,2020-08-01T00:00:00Z",
    "202007011230,2020-07-01T12:30:00Z", "20200701T123000Z,2020-07-01T12:30:00Z",
    "1593606600,2020-07-01T12:30:00Z", "1593606600000,2020-07-01T12:30:00Z",
    "44013.520833333,2020-07-01T12:30:00Z", "2020-07-01 12:29:59.997,2020-07-01T12:30:00Z"
  })
  void aTimeIsReadInItsUsualSpellings(String written, String utc) {
    assertThat(Samples.shown(Samples.read("time,flow\n" + written + ",1\n"))).isEqualTo(utc + "=1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "date,time,flow\n2020-07-01,00:00,1\n2020-07-01,06:00,2",
        "date,time,flow\n2020-07-01,0,1\n2020-07-01,600,2",
        "date time flow\n2020-07-01 12:00 AM 1\n2020-07-01 6:00 AM 2",
        "time flow\n2020-06-30 7:00 PM EST 1\n2020-07-01 1:00 AM EST 2",
        "year,doy,hour,flow\n2020,183,0,1\n2020,183,6,2",
        "#SANR1|*|CUNITm3/s|*|RINVAL-5|*|TZUTC+1|*|\n20200701010000 1\n20200701020000 -5\n20200701070000 2",
        "datetime flow\n2020-07-01 00:00 1\n2020-07-01 06:00 2",
        "year,month,day,hour,flow\n2020,7,1,0,1\n2020,7,1,6,2",
        "2020 07 01 00 00 1.0\n2020 07 01 06 00 2.0",
        "time,flow\n2020-07-01,1\n2020-07-01 06:00,2",
        "time (UTC+2),flow\n2020-07-01 02:00,1\n2020-07-01 08:00,2",
        "Zeitbezug:;MEZ\nZeit;Abfluss\n01.07.2020 01:00;1\n01.07.2020 07:00;2"
      })
  void theTimeOfDayMayStandInOtherColumnsOrAbove(String table) {
    assertThat(Samples.shown(Samples.read(table)))
        .isEqualTo("2020-07-01T00:00:00Z=1 2020-07-01T06:00:00Z=2");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theRepeatedHourIsKeptInEitherOrderOfRows(boolean newestFirst) {
    List<String> rows = new ArrayList<>(AUTUMN);
    if (newestFirst) {
      Collections.reverse(rows);
    }
    GaugeRecord record = Samples.read(table(rows), "zone=America/New_York");
    assertThat(Samples.flows(record)).containsExactly(1.0, 2.0, 3.0, 4.0, 5.0, 6.0);
    assertThat(record.readings().get(0).time().text()).isEqualTo("2023-11-05T04:30:00Z");
    assertThat(record.readings().get(5).time().text()).isEqualTo("2023-11-05T07:00:00Z");
    assertThat(record.warnings()).isEmpty();
  }

  @Test
  void timesWithoutAZoneAreWarnedOf() {
    assertThat(Samples.read(table(AUTUMN)).warnings())
        .anyMatch(warning -> warning.contains("--zone"));
  }

  @Test
  void aTimeThatTheClockSkippedPointsToStandardTime() {
    assertThat(Samples.refusal("time,flow\n2023-03-12 02:30,1\n", "zone=America/New_York"))
        .contains("--zone -05:00");
  }

  @Test
  void aRecordMayChangeFromDailyValuesToHourly() {
    StringBuilder table = new StringBuilder("time,flow\n");
    LocalDateTime start = LocalDateTime.of(2020, 1, 1, 0, 0);
    IntStream.range(0, 20).forEach(day -> table.append(start.plusDays(day)).append(",1\n"));
    IntStream.range(0, 48)
        .forEach(hour -> table.append(start.plusDays(20).plusHours(hour)).append(",2\n"));
    GaugeRecord record = Samples.read(table.toString(), "zone=UTC");
    assertThat(record.readings().get(19).time().text()).isEqualTo("2020-01-20");
    assertThat(record.readings().get(20).time().text()).isEqualTo("2020-01-21T00:00:00Z");
    assertThat(record.decisions().step()).isEqualTo(Duration.ofHours(1));
    assertThat(record.decisions().notes())
        .contains("the step changes: P1D from 2020-01-01, PT1H from 2020-01-21T00:00:00Z");
  }
}
