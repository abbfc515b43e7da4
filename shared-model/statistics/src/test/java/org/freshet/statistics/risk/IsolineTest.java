package org.freshet.statistics.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.freshet.statistics.risk.Models.BIRSE;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.freshet.statistics.Interval;
import org.freshet.statistics.ReferenceTable;
import org.freshet.statistics.copula.Copula;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.margin.MarginFamily;
import org.freshet.statistics.risk.Isoline.Vertex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class IsolineTest {
  private static Isoline of(JointModel model, Scenario scenario) {
    return Isoline.of(model, Models.alone(model), scenario, 100);
  }

  private static List<DesignPoint> events(DesignChoice choice) {
    assertThat(choice).isInstanceOf(DesignChoice.Events.class);
    return ((DesignChoice.Events) choice).points();
  }

  private static String reason(DesignChoice choice) {
    assertThat(choice).isInstanceOf(DesignChoice.None.class);
    return ((DesignChoice.None) choice).reason();
  }

  @ParameterizedTest
  @CsvSource({
    "OR, 60.635, 1517.32",
    "AND, 56.370, 1206.72",
    "KENDALL, 57.182, 1278.47",
    "SURVIVAL_KENDALL, 59.328, 1392.07"
  })
  void theBirsesMostLikelyEventsAreTheReferences(Scenario scenario, double peak, double volume) {
    DesignPoint event = events(of(BIRSE, scenario).mostLikely()).get(0);

    assertThat(event.first().estimate()).isCloseTo(peak, within(0.001));
    assertThat(event.second().estimate()).isCloseTo(volume, within(0.02));
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"FIRST", "SECOND", "THIRD"})
  void theBandHoldsTheMiddleNinetyPercentOfReturnPeriods(Scenario scenario) {
    PooledRisk pool = PooledRisk.of(List.of(Models.spread(BIRSE, "peak.shape", -0.2, 0.1, 21)));

    List<Vertex> vertices = Isoline.of(BIRSE, pool, scenario, 100).vertices(7);

    assertThat(vertices).hasSize(7);
    for (Vertex vertex : vertices.subList(1, 6)) {
      Interval x = vertex.point().first();
      Interval y = vertex.point().second();
      assertThat(pool.exceedance(scenario, x.estimate(), y.estimate()).returnPeriod().estimate())
          .isCloseTo(100, withinPercentage(0.3));
      assertThat(pool.exceedance(scenario, x.upper(), y.upper()).returnPeriod().lower())
          .isCloseTo(100, withinPercentage(0.3));
    }
  }

  /** One copula of each family, as the reference table of copulas has it. */
  static Stream<Copula> families() {
    Set<String> seen = new HashSet<>();
    return ReferenceTable.read("copula-values.csv").rows().stream()
        .filter(row -> seen.add(row.text("family")))
        .map(row -> CopulaFamily.named(row.text("family")).of(row.numbers("parameters")));
  }

  static Stream<Copula> rotations() {
    return Stream.of(90, 180, 270).map(degrees -> CopulaFamily.CLAYTON.rotated(degrees, 2));
  }

  @ParameterizedTest
  @MethodSource({"families", "rotations"})
  void everyCopulasIsolinesHaveTheirReturnPeriod(Copula copula) {
    JointModel model = Models.pair(BIRSE.margin("peak"), BIRSE.margin("volume"), copula);

    for (Scenario scenario : Scenario.of(model.variables()).subList(2, 8)) {
      List<Vertex> vertices = of(model, scenario).vertices(5);

      assertThat(vertices).as("%s", scenario).hasSize(5);
      for (Vertex vertex : vertices) {
        DesignPoint point = vertex.point();
        assertThat(scenario.probability(model, point.first().estimate(), point.second().estimate()))
            .as("%s at %s", scenario, point)
            .isCloseTo(0.01, withinPercentage(0.2));
      }
    }
  }

  @Test
  void anEstimateWithAnOutlyingTailDoesNotTiltTheEvent() {
    JointModel usual = Models.exponential(CopulaFamily.GUMBEL.of(2));
    JointModel outlier = usual.withParameters(1, 0.2, 2);

    DesignPoint event =
        events(Isoline.of(outlier, Models.alone(usual), Scenario.OR, 100).mostLikely()).get(0);

    assertThat(event.second().estimate()).isCloseTo(event.first().estimate(), within(1e-4));
  }

  @Test
  void aSymmetricModelHasItsGreatestExcessOnTheDiagonal() {
    // On the diagonal of Gumbel's copula C = u^(2^(1/θ)).
    double expected = -Math.log1p(-Math.pow(0.99, 1 / Math.sqrt(2)));

    DesignPoint event =
        events(of(Models.exponential(CopulaFamily.GUMBEL.of(2)), Scenario.OR).componentWiseExcess())
            .get(0);

    assertThat(event.first().estimate()).isCloseTo(expected, within(1e-4));
    assertThat(event.second().estimate()).isCloseTo(expected, within(1e-4));
  }

  @Test
  void theExcessIsConstantAlongAndIsolines() {
    assertThat(reason(of(BIRSE, Scenario.AND).componentWiseExcess())).contains("the same");
    assertThat(reason(of(BIRSE, Scenario.SURVIVAL_KENDALL).componentWiseExcess()))
        .contains("the same");
  }

  @Test
  void aConditionalEventSolvesForTheOtherVariable() {
    // Independent exponentials: the 100-year 'and' isoline is x + y = ln 100.
    Isoline isoline = of(Models.exponential(CopulaFamily.INDEPENDENCE.of()), Scenario.AND);

    assertThat(events(isoline.conditional(1, 1.5)).get(0).first().estimate())
        .isCloseTo(Math.log(100) - 1.5, within(1e-8));
    assertThat(reason(isoline.conditional(0, 5))).contains("peak of 5 is too large");
  }

  @Test
  void theHundredYearPeakMeetsTheOrIsolineOnlyAtItsEnd() {
    assertThat(reason(of(BIRSE, Scenario.OR).conditional(0, Recurrence.levels(BIRSE, 100)[0])))
        .contains("too small");
  }

  @Test
  void anEvenDensityGivesAnEvenEnsemble() {
    // Along x + y = ln 100 the density is constant, and the isoline ends at the 1% quantiles.
    Isoline isoline = of(Models.exponential(CopulaFamily.INDEPENDENCE.of()), Scenario.AND);
    double end = -Math.log(0.99);
    double length = Math.log(100) - 2 * end;

    List<DesignPoint> ensemble = events(isoline.ensemble(4));
    List<DesignPoint> central = events(isoline.centralPart());

    for (int k = 0; k < 4; k++) {
      assertThat(ensemble.get(k).first().estimate())
          .isCloseTo(end + length * (k + 0.5) / 4, within(1e-3));
    }
    assertThat(central.get(0).first().estimate()).isCloseTo(end + 0.05 * length, within(1e-3));
    assertThat(central.get(1).first().estimate()).isCloseTo(end + 0.95 * length, within(1e-3));
  }

  @Test
  void aDensityThatRisesToAnEndHasNoMostLikelyEvent() {
    JointModel model =
        Models.pair(
            MarginFamily.GPD.of(0, 1, 0.3),
            MarginFamily.GPD.of(0, 1, -0.2),
            CopulaFamily.INDEPENDENCE.of());

    assertThat(reason(of(model, Scenario.AND).mostLikely())).contains("rises to an end");
  }

  @Test
  void aCopulaWithoutADensityStillHasIsolines() {
    JointModel model = Models.exponential(CopulaFamily.named("cuadras-auge").of(0.5));
    Isoline isoline = of(model, Scenario.OR);

    assertThat(reason(isoline.mostLikely())).contains("no density");
    assertThat(isoline.vertices(9)).hasSize(9).noneMatch(Vertex::central);
  }
}
