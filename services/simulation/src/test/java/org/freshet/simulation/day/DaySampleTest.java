package org.freshet.simulation.day;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.MonthDay;
import java.util.List;
import java.util.stream.DoubleStream;
import org.freshet.messages.Json;
import org.freshet.messages.basin.BasinModel;
import org.freshet.simulation.SyntheticBasin;
import org.freshet.simulation.record.BasinRecord;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.margin.MarginFamily;
import org.freshet.statistics.vine.VineStructure;
import org.junit.jupiter.api.Test;

class DaySampleTest {
  private static final BasinRecord RECORD = SyntheticBasin.record(24);
  private static final MonthDay MAY_DAY = MonthDay.of(5, 1);

  @Test
  void theLeapDayHasADayFromEveryYearEvenWithoutAWindow() {
    DaySettings alone = new DaySettings(Lags.FULL, VineStructure.REGULAR, 0);
    assertThat(new DaySample(RECORD, MonthDay.of(2, 29), alone).years()).isEqualTo(24);
  }

  @Test
  void aWindowReachesAcrossTheNewYear() {
    assertThat(new DaySample(RECORD, MonthDay.of(1, 2), DaySettings.DEFAULTS).years())
        .isEqualTo(25);
  }

  @Test
  void theReducedVineLagsTheMostPersistentGauge() {
    BasinRecord noisyUpper =
        BasinRecord.of(SyntheticBasin.GAUGES, SyntheticBasin.years(10, z -> 2 + Math.sin(1e4 * z)));
    DaySettings rdv = new DaySettings(Lags.RDV, VineStructure.DRAWABLE, 7);
    assertThat(new DaySample(noisyUpper, MAY_DAY, rdv).fit().vine().variables())
        .containsExactly("upper", "lower", "lower|yesterday");
  }

  @Test
  void twoYearsAreTooFew() {
    DaySample sample = new DaySample(SyntheticBasin.record(2), MAY_DAY, DaySettings.DEFAULTS);
    assertThatThrownBy(sample::fit).hasMessageContainingAll("1 May", "22 days in 2 years");
  }

  @Test
  void aModelSurvivesItsMessage() {
    DayModel model = new DaySample(RECORD, MAY_DAY, DaySettings.DEFAULTS).fit();
    byte[] json = Json.write(model.toMessage("basin", MAY_DAY, "f"));
    DayModel read = DayModel.of(Json.read(json, BasinModel.class));
    assertThat(read.vine().edges()).isEqualTo(model.vine().edges());
    assertThat(read.margins().get(1).flow(0.9)).isEqualTo(model.margins().get(1).flow(0.9));
  }

  @Test
  void dryDaysAreAPointMassBelowTheFittedFamily() {
    double[] wet = MarginFamily.LOGNORMAL.of(0, 1).sample(1500, Seeds.generator(2));
    double[] flows =
        DoubleStream.concat(DoubleStream.of(wet), DoubleStream.of(new double[500])).toArray();
    DayMargin margin = MarginChoice.of("g", flows, 100);
    assertThat(margin.flow(0.249)).isZero();
    assertThat(margin.flow(0.625)).isCloseTo(1, withinPercentage(10));
    assertThat(margin.probability(margin.flow(0.9))).isCloseTo(0.9, within(1e-9));
  }

  @Test
  void aFamilyThatReachesBelowZeroGivesOnlyPositiveFlows() {
    DayMargin margin = new DayMargin(0, MarginFamily.NORMAL.of(0, 1), true);
    assertThat(margin.flow(1e-6)).isPositive();
    assertThat(margin.flow(0.5)).isCloseTo(0.67449, within(1e-5));
  }

  @Test
  void aSeasonWithoutAnyFlowStaysDry() {
    assertThat(List.of(1e-9, 0.5, 1 - 1e-14))
        .allMatch(u -> MarginChoice.of("g", new double[45], 3).flow(u) == 0);
  }
}
