package org.freshet.hydrology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.freshet.hydrology.Rivers.DAY_VOLUME;
import static org.freshet.hydrology.Rivers.GAP;
import static org.freshet.hydrology.Rivers.rule;

import java.time.Duration;
import java.time.ZoneOffset;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.freshet.hydrology.Extent.Outcome;
import org.junit.jupiter.api.Test;

class FloodRuleTest {
  private static final FloodRule WHOLE = rule("hydrograph", "none");

  private static Hydrograph flows(double... daily) {
    return Hydrograph.of(Rivers.daily(daily));
  }

  @Test
  void aFloodRunsFromTheFootOfItsRiseUntilATenthOfItsHeightIsLeft() {
    Hydrograph flows = flows(10, 10, 10, 50, 110, 70, 40, 25, 18, 14, 12);

    assertThat(WHOLE.around(flows, 4)).isEqualTo(new Extent(2, 4, 8, Outcome.WHOLE));
    assertThat(WHOLE.volume(flows, 2, 8)).isCloseTo(323 * DAY_VOLUME, within(1e-12));
  }

  @Test
  void aSecondCrestSoonAfterBelongsToTheFloodAndALaterOneDoesNot() {
    assertThat(WHOLE.around(flows(10, 110, 40, 80, 30, 15, 10), 1).end()).isEqualTo(5);
    assertThat(WHOLE.around(flows(10, 110, 90, 70, 60, 50, 40, 80, 30, 15), 1).end()).isEqualTo(6);
  }

  @Test
  void aRecessionThatNeverEndsIsBounded() {
    double[] slow = IntStream.range(0, 300).mapToDouble(i -> i == 0 ? 10 : 110 - 0.1 * i).toArray();

    assertThat(WHOLE.around(flows(slow), 1).steps()).isBetween(20, WHOLE.reach() + 2);
  }

  @Test
  void twoMissingStepsAreInterpolatedAndThreeCutTheFlood() {
    Hydrograph filled = flows(10, 10, 100, GAP, GAP, 10, 10);

    assertThat(filled.flow(3)).isCloseTo(70, within(1e-12));
    assertThat(WHOLE.around(filled, 2).outcome()).isEqualTo(Outcome.WHOLE);
    assertThat(WHOLE.around(flows(10, 10, 100, GAP, GAP, GAP, 10), 2).outcome())
        .isEqualTo(Outcome.CUT);
  }

  @Test
  void aFloodThatHasNotRecededByTheRecordsEndIsRunning() {
    assertThat(WHOLE.around(flows(10, 10, 100, 60), 2).outcome()).isEqualTo(Outcome.RUNNING);
  }

  @Test
  void aWindowIsTheFullestThatHoldsThePeak() {
    Extent window = rule("window:72h", "none").around(flows(10, 70, 20, 100, 60, 50, 90, 10), 3);

    assertThat(window).isEqualTo(new Extent(3, 3, 5, Outcome.WHOLE));
  }

  @Test
  void aLineTakesOffTheTrapeziumUnderTheFlood() {
    assertThat(rule("hydrograph", "line").volume(flows(10, 62, 114, 46, 18), 0, 4))
        .isCloseTo((50 + 100 + 30) * DAY_VOLUME, within(1e-12));
  }

  @Test
  void eckhardtsFilterFollowsHisFormula() {
    // Steady at 0.8 of 10; then b = (0.2 × 0.98 × 8 + 0.02 × 0.8 × 100) / (1 - 0.98 × 0.8).
    assertThat(rule("hydrograph", "eckhardt").volume(flows(10, 10, 10, 100), 3, 3))
        .isCloseTo((100 - 3.168 / 0.216) * DAY_VOLUME, within(1e-9));
  }

  @Test
  void eckhardtsFilterGivesNearlyTheSameBaseflowAtAnyStep() {
    StepGrid hours = new StepGrid(Duration.ofHours(1), ZoneOffset.UTC);
    StepFlows hourly = new StepFlows(hours, 0, 8 * 24 - 1);
    LongStream.range(0, 8 * 24).forEach(h -> hourly.set(h, StepFlow.of(h < 72 ? 10 : 100)));
    Hydrograph daily = flows(10, 10, 10, 100, 100, 100, 100, 100);

    assertThat(new EckhardtFilter(hours, 0.98).baseflow(Hydrograph.of(hourly), 191, 191)[0])
        .isCloseTo(
            new EckhardtFilter(Rivers.DAYS, 0.98).baseflow(daily, 7, 7)[0], withinPercentage(4));
  }
}
