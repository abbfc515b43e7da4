package org.freshet.statistics.vine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.freshet.statistics.vine.StateProbabilities.Level;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StateProbabilitiesTest {
  private static final StateProbabilities SHIFENG = StateProbabilities.of(Vines.shifeng(), 0);

  @Test
  void allFourShifengGaugesShareAStateAsOftenAsPublished() {
    assertThat(SHIFENG.synchronous()).isCloseTo(0.4194, within(0.0005));
    assertThat(SHIFENG.error()).isLessThanOrEqualTo(0.0005);
  }

  /** Yu et al. print the first four. Their vine gives the last two, where they print others. */
  @ParameterizedTest
  @CsvSource({"0,1,0.5832", "0,2,0.6124", "1,3,0.6824", "2,3,0.7753", "0,3,0.5497", "1,2,0.7060"})
  void shifengPairsShareAStateAsOftenAsPublished(int first, int second, double expected) {
    double same =
        Arrays.stream(Level.values()).mapToDouble(l -> SHIFENG.pair(first, l, second, l)).sum();
    assertThat(same).isCloseTo(expected, within(0.0005));
  }

  @Test
  void theStatesOfFourGaugesAreEightyOneAndSumToOne() {
    List<String> states = SHIFENG.likeliest(1000);
    assertThat(states).hasSize(81);
    assertThat(states.stream().mapToDouble(SHIFENG::of).sum()).isCloseTo(1, within(1e-12));
  }

  @Test
  void aStatesLettersFollowTheOrderOfTheVariables() {
    StateProbabilities states = StateProbabilities.of(Vines.lopsided(), 0);
    assertThat(states.of("HHL")).isGreaterThan(10 * states.of("LHH"));
    assertThat(states.of("HHH"))
        .isCloseTo(Trivariate.of(Vines.lopsided()).allExceed(0.625, 0.625, 0.625), within(0.0005));
  }

  @Test
  void observedFrequenciesCountTheRows() {
    StateProbabilities observed =
        StateProbabilities.observed(new double[][] {{0.1, 0.5, 0.9, 0.7}, {0.2, 0.9, 0.8, 0.99}});
    assertThat(observed.of("HH")).isEqualTo(0.5);
    assertThat(observed.pair(1, Level.HIGH, 0, Level.MEDIUM)).isEqualTo(0.25);
    assertThat(observed.synchronous()).isEqualTo(0.75);
  }

  @Test
  void theLargestBasinKeepsItsLastGaugeApart() {
    double[][] columns =
        IntStream.range(0, 32)
            .mapToObj(i -> new double[] {0.9, i == 31 ? 0.1 : 0.9})
            .toArray(double[][]::new);
    StateProbabilities observed = StateProbabilities.observed(columns);
    assertThat(observed.all(Level.HIGH)).isEqualTo(0.5);
    assertThat(observed.likeliest(5))
        .containsExactlyInAnyOrder("H".repeat(32), "H".repeat(31) + "L");
  }
}
