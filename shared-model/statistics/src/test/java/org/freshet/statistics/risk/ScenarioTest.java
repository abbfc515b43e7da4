package org.freshet.statistics.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.freshet.statistics.risk.Models.PEAK_AND_VOLUME;

import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.ReferenceTable;
import org.freshet.statistics.copula.ContinuousCopula;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.joint.Dependence;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.margin.MarginFamily;
import org.freshet.statistics.vine.Vine;
import org.freshet.statistics.vine.VineEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ScenarioTest {
  static List<ReferenceTable.Row> reference() {
    return ReferenceTable.read("joint-exceedance.csv").rows();
  }

  @ParameterizedTest
  @MethodSource("reference")
  void jointProbabilitiesMatchTheReference(ReferenceTable.Row row) {
    JointModel model =
        Models.exponential(CopulaFamily.named(row.text("family")).of(row.numbers("parameters")));
    double a = 1 - row.number("u");
    double b = 1 - row.number("v");
    double[] event = {-Math.log(a), -Math.log(b)};

    for (String name : List.of("or", "and", "kendall", "survivalKendall")) {
      assertThat(Scenario.named(name, PEAK_AND_VOLUME).probability(model, event))
          .as(name)
          .isCloseTo(row.number(name), withinPercentage(0.01));
    }
    assertThat(Scenario.FIRST_GIVEN_SECOND.probability(model, event))
        .isCloseTo(row.number("and") / b, withinPercentage(0.01));
    assertThat(Scenario.SECOND_GIVEN_FIRST.probability(model, event))
        .isCloseTo(row.number("and") / a, withinPercentage(0.01));
  }

  @Test
  void nothingCancelsAtOneInAHundredMillion() {
    JointModel model = Models.exponential(CopulaFamily.INDEPENDENCE.of());
    double x = -Math.log(1e-8);

    assertThat(Scenario.OR.probability(model, x, x)).isCloseTo(2e-8, withinPercentage(1e-5));
    assertThat(Scenario.AND.probability(model, x, x)).isCloseTo(1e-16, withinPercentage(1e-5));
    // 1 - t + t ln t, with t = (1 - q)², is 2q² to first order.
    assertThat(Scenario.KENDALL.probability(model, x, x)).isCloseTo(2e-16, withinPercentage(1e-4));
    // s - s ln s, with s = q².
    assertThat(Scenario.SURVIVAL_KENDALL.probability(model, x, x))
        .isCloseTo(1e-16 * (1 + 2 * x), withinPercentage(0.01));
  }

  @Test
  void eitherIsNeverRarerThanATailTooThinForTheCopulaToSee() {
    JointModel model = Models.exponential(CopulaFamily.GUMBEL.of(2));

    assertThat(Scenario.OR.probability(model, 50, 60))
        .isCloseTo(Math.exp(-50), withinPercentage(0.01));
  }

  @Test
  void aPeakAboveABoundedTailLeavesOnlyTheVolume() {
    double volumeAlone = Scenario.SECOND.probability(Models.BIRSE, 95, 800);

    assertThat(Scenario.OR.probability(Models.BIRSE, 95, 800)).isEqualTo(volumeAlone);
    for (String name :
        List.of("peak", "and", "survivalKendall", "peakGivenVolume", "volumeGivenPeak")) {
      assertThat(Scenario.named(name, PEAK_AND_VOLUME).probability(Models.BIRSE, 95, 800)).isZero();
    }
  }

  @Property(seed = "11", tries = 60)
  void bothKendallsLieBetweenAndAndOr(
      @ForAll @DoubleRange(min = 1, max = 8) double theta,
      @ForAll @DoubleRange(min = 0.01, max = 18) double x,
      @ForAll @DoubleRange(min = 0.01, max = 18) double y) {
    JointModel model = Models.exponential(CopulaFamily.GUMBEL.of(theta));
    double least = Scenario.AND.probability(model, x, y) * (1 - 1e-4);
    double most = Scenario.OR.probability(model, x, y) * (1 + 1e-4);

    assertThat(Scenario.KENDALL.probability(model, x, y)).isBetween(least, most);
    assertThat(Scenario.SURVIVAL_KENDALL.probability(model, x, y)).isBetween(least, most);
  }

  @Test
  void threeIndependentVariablesFollowTheirClosedForms() {
    List<String> names = List.of("peak", "volume", "duration");
    ContinuousCopula none = CopulaFamily.INDEPENDENCE.continuous(0);
    Vine vine =
        Vine.of(
            names,
            List.of(
                new VineEdge("peak", "volume", List.of(), none),
                new VineEdge("volume", "duration", List.of(), none),
                new VineEdge("peak", "duration", List.of("volume"), none)));
    JointModel model =
        JointModel.of(
            1,
            names,
            Collections.nCopies(3, MarginFamily.EXPONENTIAL.of(1)),
            new Dependence.Tree(vine));
    double[] event = {-Math.log(0.1), -Math.log(0.02), -Math.log(0.05)};
    double t = 0.9 * 0.98 * 0.95;
    double x = -Math.log(t);

    assertThat(Scenario.THIRD.probability(model, event)).isCloseTo(0.05, withinPercentage(1e-9));
    assertThat(Scenario.OR.probability(model, event)).isCloseTo(1 - t, withinPercentage(0.01));
    assertThat(Scenario.AND.probability(model, event)).isCloseTo(1e-4, withinPercentage(0.01));
    assertThat(Scenario.KENDALL.probability(model, event))
        .isCloseTo(1 - t * (1 + x + x * x / 2), withinPercentage(1));
  }

  @Test
  void namesFollowTheVariables() {
    List<String> drought = List.of("severity", "months");

    assertThat(Scenario.of(drought).stream().map(scenario -> scenario.id(drought)))
        .startsWith("severity", "months", "or")
        .endsWith("severityGivenMonths", "monthsGivenSeverity");
    assertThat(Scenario.AND.meaning(drought)).startsWith("The severity and the months are");
  }

  @Test
  void aScenarioOfAVariableThatTheModelLacksIsRefused() {
    assertThatThrownBy(() -> Scenario.named("volume", List.of("peak", "duration")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("peakGivenDuration");
  }

  @Test
  void aVariableNamedLikeAScenarioIsRefused() {
    assertThatThrownBy(() -> Scenario.of(List.of("rain", "or")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("rename");
  }
}
