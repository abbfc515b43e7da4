package org.freshet.simulation.synchrony;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.freshet.messages.basin.Synchrony;
import org.freshet.messages.basin.Synchrony.Observed;
import org.freshet.simulation.SyntheticBasin;
import org.freshet.statistics.vine.Vine;
import org.freshet.statistics.vine.VineStructure;
import org.junit.jupiter.api.Test;

class RecordSynchronyTest {
  /** P(X > z, Y > z) for normal scores of correlation 0.7 at their 62.5% point, from SciPy. */
  private static final double BOTH_HIGH = 0.2550;

  @Test
  void theVineAndTheRecordBothShowTheSynchronyOfTheProcess() {
    Synchrony synchrony =
        new RecordSynchrony(SyntheticBasin.record(40), List.of(8, 6, 7))
            .analyse(null, VineStructure.REGULAR, 0);
    Observed observed = Objects.requireNonNull(synchrony.observed());
    assertThat(observed.days()).isEqualTo(40 * 92);
    assertThat(synchrony.months()).containsExactly(6, 7, 8);
    assertThat(synchrony.states()).hasSize(9);
    assertThat(synchrony.states().get("HH")).isCloseTo(BOTH_HIGH, within(0.015));
    assertThat(observed.states().get("HH")).isCloseTo(BOTH_HIGH, within(0.015));
    assertThat(synchrony.givenHigh().get(0).allOthers()).isCloseTo(BOTH_HIGH / 0.375, within(0.04));
    assertThat(observed.limits().get(0).high()).isCloseTo(SyntheticBasin.flow(0.3186), within(0.8));
  }

  @Test
  void aLargeBasinListsItsLikeliestStatesAndSaysSo() {
    List<String> gauges = IntStream.range(0, 7).mapToObj(Integer::toString).toList();
    Synchrony synchrony = VineSynchrony.of(Vine.of(gauges, List.of()), 0);
    assertThat(synchrony.states()).hasSize(100);
    assertThat(synchrony.synchronous())
        .isCloseTo(2 * Math.pow(0.375, 7) + Math.pow(0.25, 7), within(5e-4));
    assertThat(synchrony.warnings()).anyMatch(warning -> warning.contains("100 likeliest"));
  }

  @Test
  void oneMonthOfOverlapIsTooLittle() {
    assertThatThrownBy(() -> new RecordSynchrony(SyntheticBasin.record(1), List.of(8)))
        .hasMessageContaining("31 days of the chosen months");
  }
}
