package org.freshet.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.reading.Reading;
import org.freshet.messages.reading.ReadingTime;
import org.junit.jupiter.api.Test;

class EffortTest {
  private static final int STEPS_A_YEAR = 35_064;
  private static final Instant START = Instant.parse("1960-10-01T00:00:00Z");

  private static Reading reading(long step, double flow) {
    return new Reading(new ReadingTime.Moment(START.plusSeconds(900 * step)), flow);
  }

  /** The floods of 15-minute readings, of which NaN are missing. */
  private static FloodSeries floods(int years, String settings, IntToDoubleFunction flow) {
    Iterable<Reading> readings =
        () ->
            IntStream.rangeClosed(0, years * STEPS_A_YEAR)
                .filter(step -> !Double.isNaN(flow.applyAsDouble(step)))
                .mapToObj(step -> reading(step, flow.applyAsDouble(step)))
                .iterator();
    return FloodExtraction.of(
        "g", MadeUpRiver.settings("{'step': 'PT15M', " + settings + "}"), readings);
  }

  @Test
  void aRecordOfGapsUnderALongWindowIsRefused() {
    FloodSeries series =
        floods(20, "'volume': 'window:120d'", step -> step % 6 < 2 ? 5 + step % 2 : Double.NaN);

    assertThat(series.problem()).isEqualTo(Obstacles.TOO_MANY_PEAKS);
  }

  @Test
  void aSlowRiverWithRipplesIsNot() {
    FloodSeries series =
        floods(
            12,
            "'volume': 'window:120d'",
            step -> 100 + step / 1e5 + step % 2 - 60 * Math.cos(2 * Math.PI * step / STEPS_A_YEAR));

    assertThat(series.events()).hasSize(12);
  }

  @Test
  void twoReadingsCenturiesApartAllocateNoSteps() {
    FloodSeries series =
        FloodExtraction.of(
            "g",
            MadeUpRiver.settings("{'step': 'PT15M'}"),
            List.of(reading(0, 1), reading(200L * STEPS_A_YEAR, 1)));

    assertThat(series.problem()).isEqualTo(Obstacles.TOO_LONG);
  }
}
