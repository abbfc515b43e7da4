package org.freshet.e2e.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.freshet.e2e.calibration.Trial.Outcome;
import org.freshet.statistics.Interval;
import org.freshet.statistics.margin.MarginFamily;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The truths and the scores by which the calibration judges Freshet. */
class YardstickTest {
  private static final int YEARS = 40_000;

  @Test
  void aTrueLevelIsTheGevQuantile() {
    double expected = 100 + 55 / 0.3 * (Math.pow(-Math.log(0.99), -0.3) - 1);

    assertThat(KnownRiver.named("heavy-strong").level(0, 0.01)).isCloseTo(expected, within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bounded-strong", "two-kinds"})
  void oneSimulatedFloodInAHundredPassesEachTruth(String name) {
    KnownRiver river = KnownRiver.named(name);
    double[][] floods = river.floods(YEARS, 1);
    double peak = river.level(0, 0.01);
    double volume = river.level(1, 0.01);
    double[] event = river.jointEvent();

    List<IntPredicate> dangers =
        List.of(
            i -> floods[0][i] > peak,
            i -> floods[1][i] > volume,
            i -> floods[0][i] > event[0] && floods[1][i] > event[1]);

    for (IntPredicate danger : dangers) {
      // The count is binomial, with a standard deviation of 20.
      assertThat(IntStream.range(0, YEARS).filter(danger).count()).isBetween(330L, 470L);
    }
  }

  @Test
  void aRefusedRecordIsAMissAndAnUnconvergedOneCounts() {
    Tally tally =
        new Tally(
            List.of(
                new Outcome(List.of(new Interval(1.1, 0.8, 1.6)), true),
                new Outcome(List.of(new Interval(0.9, 0.5, 1.5)), false),
                new Outcome(List.of(new Interval(0.5, 0, 0.9)), true),
                Outcome.REFUSED),
            0);

    assertThat(tally.held()).isEqualTo(0.5);
    assertThat(tally.standardError()).isEqualTo(0.25);
    assertThat(tally.understated()).isEqualTo(0.25);
    assertThat(tally.overstated()).isZero();
    assertThat(tally.width()).isEqualTo(3);
    assertThat(tally.bias()).isEqualTo(0.9);
  }

  @Test
  void aForecastIsTheMeanDensityAndTheMedianLevelOfItsDraws() {
    double level = (Math.log(10) + Math.log(10) / 2) / 2;

    List<Score> scores =
        Score.of(
            List.of(MarginFamily.EXPONENTIAL.of(1), MarginFamily.EXPONENTIAL.of(2)),
            1,
            2,
            new double[] {1, 3, -1});

    assertThat(scores.get(0).logDensity())
        .isCloseTo(Math.log((Math.exp(-1) + 2 * Math.exp(-2)) / 2), within(1e-12));
    assertThat(scores.get(0).loss()).isCloseTo(0.1 * (level - 1) / 2, within(1e-12));
    assertThat(scores.get(1).loss()).isCloseTo(0.9 * (3 - level) / 2, within(1e-12));
    assertThat(scores).extracting(Score::exceeded).containsExactly(false, true, false);
    assertThat(scores).extracting(Score::impossible).containsExactly(false, false, true);
  }
}
