package org.freshet.statistics.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.freshet.statistics.risk.Models.BIRSE;

import java.util.List;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Interval;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.joint.ModelDraws;
import org.freshet.statistics.margin.MarginFamily;
import org.junit.jupiter.api.Test;

class PooledRiskTest {
  private static final JointModel GUMBEL =
      Models.pair(
          MarginFamily.GUMBEL.of(100, 10),
          MarginFamily.GUMBEL.of(50, 5),
          CopulaFamily.GUMBEL.of(2));

  /** The 100-year value of the standard Gumbel distribution. */
  private static final double REDUCED = -Math.log(-Math.log(0.99));

  @Test
  void theBirsesHundredYearPeakIsThePapers() {
    assertThat(Models.alone(BIRSE).returnLevel(0, 100).estimate()).isCloseTo(58.752, within(5e-4));
  }

  @Test
  void failureCountsEveryEventOfTheServiceLife() {
    Exceedance risk = Models.alone(BIRSE).exceedance(Scenario.FIRST, Recurrence.levels(BIRSE, 100));

    assertThat(risk.returnPeriod().estimate()).isCloseTo(100, within(1e-9));
    assertThat(risk.failureProbability(50).estimate())
        .isCloseTo(1 - Math.pow(1 - 1 / 400.0, 200), within(1e-12));
  }

  @Test
  void aTinyFailureProbabilityKeepsItsDigits() {
    assertThat(Recurrence.failureProbability(1, 1e-18, 30))
        .isCloseTo(3e-17, withinPercentage(1e-9));
  }

  @Test
  void candidatesCountByTheirNumberOfDraws() {
    ModelDraws heavy = Models.spread(GUMBEL, "peak.location", 0, 89, 90);
    ModelDraws light = Models.spread(GUMBEL, "peak.location", 90, 100, 11);

    Interval level = PooledRisk.of(List.of(heavy, light)).returnLevel(0, 100);

    assertThat(level.lower()).isCloseTo(5 + 10 * REDUCED, within(1e-9));
    assertThat(level.estimate()).isCloseTo(50 + 10 * REDUCED, within(1e-9));
    assertThat(level.upper()).isCloseTo(95 + 10 * REDUCED, within(1e-9));
  }

  @Test
  void onlyTheUpperBoundIsInfiniteWhenSomeDrawsEndBelowTheEvent() {
    // The tail ends at 12.9 + 11.6 / -shape: below 80 for shapes under -0.173.
    PooledRisk pool = PooledRisk.of(List.of(Models.spread(BIRSE, "peak.shape", -0.2, 0, 100)));

    Interval years = pool.exceedance(Scenario.FIRST, 80, 500).returnPeriod();

    assertThat(years.estimate()).isFinite();
    assertThat(years.upper()).isInfinite();
  }

  @Test
  void thinningKeepsTheInterval() {
    PooledRisk pool = PooledRisk.of(List.of(Models.spread(GUMBEL, "peak.location", 0, 100, 1000)));

    PooledRisk thinned = pool.thinned(200);

    assertThat(thinned.draws()).hasSize(200);
    assertThat(thinned.returnLevel(0, 100).estimate()).isCloseTo(50 + 10 * REDUCED, within(0.1));
    assertThat(thinned.returnLevel(0, 100).upper()).isCloseTo(95 + 10 * REDUCED, within(0.3));
  }

  @Test
  void aPeriodNoLongerThanTheTimeBetweenEventsIsRefused() {
    assertThatThrownBy(() -> Models.alone(BIRSE).returnLevel(0, 0.25))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("returnPeriod: 0.25 years is too short");
  }
}
