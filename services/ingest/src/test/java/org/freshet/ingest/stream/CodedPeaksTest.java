package org.freshet.ingest.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.freshet.ingest.FloodExtraction;
import org.freshet.messages.Json;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.flood.FloodSeries.SkippedYear;
import org.freshet.messages.reading.PeakCode;
import org.freshet.messages.reading.Reading;
import org.freshet.messages.reading.ReadingBatch;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.messages.settings.GaugeSettings;
import org.junit.jupiter.api.Test;

class CodedPeaksTest {
  private final List<Reading> log = new ArrayList<>();
  private final KeptGauge stream = new KeptGauge();

  CodedPeaksTest() {
    for (int year = 1961; year <= 1975; year++) {
      log.add(peak(year, year - 1900));
    }
    stream.send(log);
  }

  private static Reading peak(int year, double flow, PeakCode... codes) {
    return new Reading(ReadingTime.parse(year + "-03-02"), flow, true, List.of(codes));
  }

  /** The series after these readings too, which is the same from the stream and from the batch. */
  private FloodSeries after(Reading... readings) {
    byte[] message = Json.write(ReadingBatch.of("g", List.of(readings)));
    stream.send(Json.read(message, ReadingBatch.class).readings()).restart().settle();
    log.addAll(List.of(readings));
    assertThat(stream.lastSeries()).isEqualTo(FloodExtraction.of("g", GaugeSettings.DEFAULTS, log));
    return stream.lastSeries();
  }

  @Test
  void aHistoricPeakOutsideTheGaugedYearsChangesNoFittedValue() {
    FloodSeries gauged = after();

    FloodSeries series =
        after(peak(1903, 900, PeakCode.HISTORIC), peak(1960, 400, PeakCode.HISTORIC));

    assertThat(series.variables()).isEqualTo(gauged.variables());
    assertThat(series.eventsPerYear()).isOne();
    assertThat(series.skipped()).extracting(SkippedYear::year).containsExactly(1903, 1960);
    assertThat(series.warnings())
        .anyMatch(w -> w.contains("leaves out 2 peaks") && w.contains("900 m³/s on 1903-03-02"));
  }

  @Test
  void aHistoricPeakBetweenGaugedYearsIsThatYearsFlood() {
    assertThat(after(peak(1965, 900, PeakCode.HISTORIC)).variables().get(0).values())
        .hasSize(15)
        .contains(900.0);
  }

  @Test
  void aDamFailureIsLeftOutUntilARevisionClearsItsCode() {
    FloodSeries failed = after(peak(1965, 900, PeakCode.DAM_FAILURE, PeakCode.REGULATED));
    FloodSeries revised = after(peak(1965, 900));

    assertThat(failed.skipped())
        .containsExactly(new SkippedYear(1965, "its peak of 900 m³/s is coded dam-failure"));
    assertThat(revised.size()).isEqualTo(15);
    assertThat(revised.warnings()).hasSize(1);
  }

  @Test
  void aCensoredPeakIsFittedAndWarnedOf() {
    FloodSeries series = after(peak(1970, 900, PeakCode.GREATER_THAN));

    assertThat(series.size()).isEqualTo(15);
    assertThat(series.warnings())
        .anyMatch(w -> w.contains("1 peak (1970) known only to be higher"));
  }
}
