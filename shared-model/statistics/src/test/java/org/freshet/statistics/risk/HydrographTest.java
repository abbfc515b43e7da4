package org.freshet.statistics.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.freshet.statistics.BadInputException;
import org.junit.jupiter.api.Test;

class HydrographTest {
  private static final Hydrograph OBSERVED = Hydrograph.ofMeans(120, 20, 100, 60, 30, 15);

  @Test
  void dailyMeansKeepTheirPeakAndVolume() {
    assertThat(OBSERVED.peak()).isEqualTo(100);
    assertThat(OBSERVED.volume()).isCloseTo(225 * 0.0864, within(1e-12));
  }

  @Test
  void twiceThePeakAndFourTimesTheVolumeDoublesFlowsAndTime() {
    double volume = 4 * 225 * 0.0864;

    assertThat(OBSERVED.durationOf(200, volume)).isCloseTo(240, within(1e-9));
    assertThat(OBSERVED.scaled(200, volume, 24, 10).flows())
        .containsExactly(
            new double[] {40, 40, 120, 200, 160, 120, 90, 60, 45, 30, 30}, within(1e-6));
  }

  @Property(seed = "3", tries = 50)
  void aFixedDurationStillGivesThePeakAndVolume(
      @ForAll @DoubleRange(min = 0.05, max = 0.95) double fullness) {
    double volume = fullness * 500 * 72 * 0.0036;

    double[] flows = OBSERVED.scaled(500, volume, 1, 72).flows();

    assertThat(Arrays.stream(flows).max()).hasValue(500);
    assertThat((Arrays.stream(flows).sum() - (flows[0] + flows[72]) / 2) * 3600 / 1e6)
        .isCloseTo(volume, withinPercentage(1e-6));
  }

  @Test
  void aVolumeThatThePeakCannotDeliverInTimeIsRefused() {
    assertThatThrownBy(() -> OBSERVED.scaled(100, 30, 1, 72))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("as much as 30 hm³");
  }
}
