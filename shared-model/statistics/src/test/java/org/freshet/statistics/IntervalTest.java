package org.freshet.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class IntervalTest {
  @Test
  void zeroToHundredHasItsBoundsAtFiveAndNinetyFive() {
    double[] draws = IntStream.rangeClosed(0, 100).mapToDouble(i -> 100 - i).toArray();
    assertThat(Interval.of(draws)).isEqualTo(new Interval(50, 5, 95));
  }

  @Test
  void aFallingFunctionSwapsTheBounds() {
    assertThat(new Interval(4, 2, 8).map(x -> 1 / x)).isEqualTo(new Interval(0.25, 0.125, 0.5));
  }

  @Property(seed = "1", tries = 100)
  void theEstimateLiesBetweenTheBounds(@ForAll @Size(min = 1, max = 30) double[] draws) {
    Interval interval = Interval.of(draws);
    assertThat(interval.estimate()).isBetween(interval.lower(), interval.upper());
  }
}
