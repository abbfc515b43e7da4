package org.freshet.statistics.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class MaximiserTest {
  private static final double[] LOWER = {-2, -2};

  private static double valley(double[] p) {
    return -Math.pow(1 - p[0], 2) - 100 * Math.pow(p[1] - p[0] * p[0], 2);
  }

  @Test
  void rosenbrocksValleyEndsAtOneOne() {
    Maximum best =
        Maximiser.inBox(MaximiserTest::valley, new double[] {-1.2, 1}, LOWER, new double[] {3, 3});
    assertThat(best.point()).containsExactly(new double[] {1, 1}, within(1e-4));
  }

  @Test
  void aMaximumOnABoundIsReached() {
    Maximum best =
        Maximiser.inBox(MaximiserTest::valley, new double[] {0, 0}, LOWER, new double[] {0.5, 3});
    assertThat(best.point()).containsExactly(new double[] {0.5, 0.25}, within(1e-5));
  }

  @Test
  void forbiddenPointsAreAvoided() {
    assertThat(Maximiser.onInterval(x -> Math.log(x) - x, -5, 5, 3).at(0))
        .isCloseTo(1, within(1e-6));
    assertThat(Maximiser.onInterval(x -> Double.NaN, 0, 1).value())
        .isEqualTo(Double.NEGATIVE_INFINITY);
  }
}
