package org.freshet.hydrology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.freshet.hydrology.Rivers.DAYS;
import static org.freshet.hydrology.Rivers.HOUR;
import static org.freshet.hydrology.Rivers.every;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StepAveragingTest {
  private static StepFlow day(long day, Samples days, Samples moments) {
    return new StepAveraging(DAYS, days, moments).between(day, day).get(day);
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1_234})
  void evenlySpacedReadingsGiveTheirPlainMean(long offset) {
    Samples moments = every(6 * HOUR, offset, 10, 20, 60, 30);

    assertThat(day(0, Samples.NONE, moments).mean()).isCloseTo(30, within(1e-12));
  }

  @Test
  void aLoggerThatSpeedsUpInAFloodDoesNotBiasTheMean() {
    Samples.Builder moments = new Samples.Builder();
    IntStream.rangeClosed(0, 24).forEach(hour -> moments.add(hour * HOUR, 10));
    IntStream.rangeClosed(0, 60).forEach(minute -> moments.add(12 * HOUR + 60L * minute, 130));

    // An hour at 130, and an hour's ramp on each side: two hours of 120 above the rest.
    assertThat(day(0, Samples.NONE, moments.build()).mean()).isCloseTo(20, within(1e-9));
  }

  @Test
  void aDailyValueWinsOverItsDaysReadings() {
    assertThat(day(0, every(1, 0, 7), every(6 * HOUR, 0, 10, 20, 60, 30)))
        .isEqualTo(StepFlow.of(7));
  }

  @Test
  void aDayInProgressOrMostlyMissingHasNoMean() {
    Samples.Builder outage = new Samples.Builder();
    IntStream.range(0, 72).filter(h -> h < 27 || h >= 48).forEach(h -> outage.add(h * HOUR, 5));

    assertThat(day(0, Samples.NONE, every(6 * HOUR, 0, 10, 20, 60)).hasMean()).isFalse();
    assertThat(day(1, Samples.NONE, outage.build()).hasMean()).isFalse();
  }

  @Test
  void aGaugeThatIsReadOnceADayHasThoseReadingsAsItsMeans() {
    StepFlow step = day(2, Samples.NONE, every(24 * HOUR, 7 * HOUR, 10, 20, 60));

    assertThat(step).isEqualTo(StepFlow.of(60));
  }

  @Test
  void theCrestIsTheGreatestRunningMeanAcrossMidnight() {
    Samples moments = every(6 * HOUR, 0, 0, 0, 100, 100, 100, 100, 0, 0, 0);

    StepFlow second = day(1, Samples.NONE, moments);
    assertThat(second.mean()).isCloseTo(50, within(1e-9));
    assertThat(second.crest()).isCloseTo(100, within(1e-9));
  }

  @Test
  void oneHighReadingIsNotTakenForADaysMean() {
    StepFlow first = day(1, every(1, 0, 10), every(900, 24 * HOUR + 900, 5_000));
    StepFlow second = day(1, every(1, 0, 10), every(900, 24 * HOUR, 10, 970));

    assertThat(first.hasMean()).isFalse();
    assertThat(first.highest()).isEqualTo(5_000);
    assertThat(first.crest()).isCloseTo(10, within(1e-9));
    assertThat(second.crest()).isCloseTo(10 + 960.0 / 96, within(1e-9));
  }

  @Test
  void aDayIsTheCalendarDateInTheGaugesZoneWhenTheClocksChangeToo() {
    StepGrid denver = new StepGrid(Duration.ofDays(1), ZoneId.of("America/Denver"));
    long day = LocalDate.of(2024, 3, 10).toEpochDay();
    double[] hours = IntStream.range(0, 30).asDoubleStream().toArray();
    Samples moments = every(HOUR, Instant.parse("2024-03-10T07:00:00Z").getEpochSecond(), hours);

    StepFlow step = new StepAveraging(denver, Samples.NONE, moments).between(day, day).get(day);
    assertThat(step.highest()).isEqualTo(22);
    assertThat(step.mean()).isCloseTo(11, within(1e-12));
  }

  @Test
  void theLaterOfTwoSamplesWinsAndNanWithdraws() {
    Samples.Builder builder = new Samples.Builder();
    builder.add(5, 1);
    builder.add(-9_000_000_000L, 2);
    builder.add(7, 3);
    builder.add(5, 4);
    builder.add(7, Double.NaN);

    Samples samples = builder.build();
    assertThat(
            IntStream.range(0, samples.size())
                .mapToObj(i -> samples.time(i) + "=" + samples.flow(i)))
        .containsExactly("-9000000000=2.0", "5=4.0");
  }
}
