package org.freshet.cli.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.freshet.cli.CliRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventsCommandTest {
  @TempDir Path folder;

  /** Two water years at a flow of 10, each with one flood of 60, 110, 60 from the 1st of March. */
  private Path record(double rise) throws IOException {
    StringBuilder csv = new StringBuilder("date,discharge (m3/s)\n");
    LocalDate.of(2000, 10, 1)
        .datesUntil(LocalDate.of(2002, 10, 1))
        .forEach(
            day -> {
              int halves = day.getMonthValue() == 3 ? 2 - Math.abs(day.getDayOfMonth() - 2) : 0;
              csv.append(day + "," + (10 + rise * Math.max(halves, 0) / 2) + "\n");
            });
    return Files.writeString(folder.resolve("creek.csv"), csv);
  }

  @Test
  void aShortRecordListsItsFloodsAndSaysThatItIsShort() throws IOException {
    CliRun run = CliRun.of(new EventsCommand(), record(100), "--volume", "window:72h", "--json");

    JsonNode flood = run.json().at("/events/0");
    assertThat(run.json().get("eventsPerYear").asDouble()).isEqualTo(1);
    assertThat(flood.get("start").asText()).isEqualTo("2001-03-01");
    assertThat(flood.get("peakTime").asText()).isEqualTo("2001-03-02");
    assertThat(flood.get("volume").asDouble()).isCloseTo(230 * 0.0864, within(1e-9));
    assertThat(run.err()).contains("it has 2 floods", "daily means");
  }

  @Test
  void theTableAndTheCsvCarryTheSameFlood() throws IOException {
    assertThat(CliRun.of(new EventsCommand(), record(100)).out())
        .containsPattern("2001-02-28 +2001-03-02 +2001-03-04 +110 +21.6 +120");
    assertThat(CliRun.of(new EventsCommand(), record(100), "--csv").out())
        .startsWith("start,peakTime,end,peak,volume,duration")
        .contains("2001-02-28,2001-03-02,2001-03-04,110");
  }

  @Test
  void aConstantRecordIsRefusedWithItsReason() throws IOException {
    assertThat(CliRun.of(new EventsCommand(), record(0)).refusal()).contains("constant at 10 m³/s");
  }

  @Test
  void aStepThatIsNoDurationIsRefusedByName() throws IOException {
    assertThat(CliRun.of(new EventsCommand(), record(100), "--step", "daily").refusal())
        .contains("step: found 'daily'");
  }

  @ParameterizedTest
  @CsvSource({
    "wildcat-creek.rdb, cfs, 64, 1958-06-10, 625.8023",
    "verde.rdb, cfs, 34, 1993-01-08, 1795.288",
    "canada-04JD005.csv, m3/s, 48, 1992-05-13, 382"
  })
  void aRealRecordHasOneFloodAYearAndItsGreatestFlowAmongThem(
      String name, String unit, int years, String date, double peak) {
    JsonNode series =
        CliRun.of(new EventsCommand(), CliRun.realData("daily/" + name), "--unit", unit, "--json")
            .json();

    assertThat(series.get("events"))
        .hasSize(years)
        .anySatisfy(
            flood -> {
              assertThat(flood.get("peakTime").asText()).isEqualTo(date);
              assertThat(flood.get("peak").asDouble()).isCloseTo(peak, within(1e-3));
            });
  }
}
