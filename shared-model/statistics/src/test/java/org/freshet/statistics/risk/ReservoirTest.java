package org.freshet.statistics.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.freshet.statistics.BadInputException;
import org.junit.jupiter.api.Test;

class ReservoirTest {
  private static Structure triangular(double[] level, double[] storage, double[] outflow) {
    return Reservoir.of(level, storage, outflow).routing(Hydrograph.TRIANGLE);
  }

  @Test
  void aPoolWithoutOutflowHoldsTheWholeFlood() {
    Structure pool = triangular(new double[] {200, 210}, new double[] {5, 25}, new double[] {0, 0});

    assertThat(pool.response(300, 8)).isCloseTo(204, within(1e-9));
    assertThat(pool.response(300, 40)).as("above the table").isCloseTo(220, within(1e-9));
  }

  @Test
  void aLinearReservoirFollowsItsClosedForm() {
    // S = K·O with K = 10 h; the level is the outflow. A triangle of 100 m³/s rises for 30 h and
    // falls for 50. The outflow is greatest where it meets the falling inflow.
    double k = 10;
    double rise = 100 / 30.0;
    double fall = 100 / 50.0;
    double afterPeak = k * Math.log(1 + rise / fall * (1 - Math.exp(-30 / k)));
    double[] outflow = {0, 20, 50, 200};
    Structure pool = triangular(outflow, new double[] {0, 0.72, 1.8, 7.2}, outflow);

    assertThat(pool.response(100, 100 * 40 * 0.0036))
        .isCloseTo(100 - fall * afterPeak, withinPercentage(0.01));
  }

  @Test
  void aTinyPoolPassesThePeak() {
    double[] outflow = {0, 1000};
    Structure pool = triangular(outflow, new double[] {0, 1e-6}, outflow);

    assertThat(pool.response(400, 50)).isCloseTo(400, withinPercentage(0.01));
  }

  @Test
  void storageThatFallsIsRefusedWithItsRow() {
    double[] rising = {1, 2, 3};

    assertThatThrownBy(() -> Reservoir.of(rising, new double[] {1, 5, 4}, rising))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("storage: must rise")
        .hasMessageContaining("row 3");
  }
}
