package org.freshet.statistics.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.freshet.statistics.Progress;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.copula.Copula;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.joint.Dependence;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.joint.ModelDraws;
import org.freshet.statistics.margin.Margin;
import org.freshet.statistics.margin.MarginFamily;
import org.freshet.statistics.partition.shares.Anova;
import org.freshet.statistics.partition.shares.Split;
import org.freshet.statistics.partition.shares.Subsampling;
import org.freshet.statistics.risk.Recurrence;
import org.freshet.statistics.risk.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ParameterPartitionTest {
  private static final Margin GUMBEL = MarginFamily.GUMBEL.of(100, 30);

  /** Draws within 3% of each parameter, but for the first {@code fixed}, which keep their value. */
  private static ModelDraws drawn(Margin peak, Copula copula, int fixed) {
    JointModel model =
        JointModel.of(
            1, List.of("peak", "volume"), List.of(peak, GUMBEL), new Dependence.Pair(copula));
    UniformRandomProvider random = Seeds.generator(4);
    List<double[]> columns = new ArrayList<>();
    for (double value : model.parameters()) {
      double reach = columns.size() < fixed ? 0 : 0.03;
      columns.add(random.doubles(100, -1, 1).map(u -> value * (1 + reach * u)).toArray());
    }
    return ModelDraws.of(model, model.parameterNames(), columns);
  }

  private static ParameterPartition of(ModelDraws model, Quantity quantity, Scenario scenario) {
    List<Double> design = Arrays.stream(Recurrence.levels(model.estimate(), 100)).boxed().toList();
    return ParameterPartition.of(model, new Response(quantity, scenario, 100, 30, design));
  }

  private static void assertSharesSumToOne(ParameterPartition partition) {
    Factorial grid = partition.factorial(Levels.FACTORIAL.outer(), Progress.SILENT);
    for (Split split :
        List.of(
            grid.anova().orElseThrow(),
            grid.subsampling(0).orElseThrow(),
            partition.shapley().orElseThrow())) {
      assertThat(split.shares().values()).allMatch(share -> share >= 0);
      assertThat(Arrays.stream(Grids.shares(split)).sum()).isCloseTo(1, within(1e-12));
      assertThat(split.groups().values().stream().reduce(0.0, Double::sum))
          .isCloseTo(1, within(1e-12));
    }
  }

  @ParameterizedTest
  @EnumSource(MarginFamily.class)
  void everyMarginGivesSharesThatSumToOne(MarginFamily family) {
    double[] parameters = Arrays.copyOf(new double[] {2, 0.5, 0.3}, family.parameterNames().size());
    ModelDraws model = drawn(family.of(parameters), CopulaFamily.GUMBEL.of(2), 0);
    assertSharesSumToOne(of(model, Quantity.FAILURE_PROBABILITY, Scenario.AND));
  }

  @ParameterizedTest
  @EnumSource(CopulaFamily.class)
  void everyCopulaGivesSharesThatSumToOne(CopulaFamily family) {
    double[] parameters =
        family.ranges().stream()
            .mapToDouble(r -> r.upper() <= 2 ? 0.3 * r.lower() + 0.7 * r.upper() : 3)
            .toArray();
    ModelDraws model = drawn(GUMBEL, family.of(parameters), 0);
    assertSharesSumToOne(of(model, Quantity.LOG_RETURN_PERIOD, Scenario.KENDALL));
  }

  @Test
  void aParameterHeldFixedIsNoFactor() {
    ModelDraws model = drawn(MarginFamily.GPD.of(50, 20, 0.1), CopulaFamily.JOE.of(2), 1);
    assertThat(of(model, Quantity.FAILURE_PROBABILITY, Scenario.OR).factors())
        .containsExactly("peak.scale", "peak.shape", "volume.location", "volume.scale", "copula.1");
  }

  @Test
  void aReturnLevelIsSplitAmongItsOwnMarginsParameters() {
    // The level is location + y·scale, with y the reduced variate.
    ModelDraws model = drawn(GUMBEL, CopulaFamily.JOE.of(2), 0);
    Anova anova =
        of(model, Quantity.RETURN_LEVEL, Scenario.SECOND)
            .factorial(Levels.FACTORIAL.outer(), Progress.SILENT)
            .anova()
            .orElseThrow();
    List<Double> location = anova.mainEffects().get(0).values();
    List<Double> scale = anova.mainEffects().get(1).values();
    double ratio =
        -Math.log(-Math.log(0.99))
            * (scale.get(1) - scale.get(0))
            / (location.get(1) - location.get(0));
    assertThat(anova.shares()).containsOnlyKeys("volume.location", "volume.scale", "interaction");
    assertThat(anova.shares().get("volume.location"))
        .isCloseTo(1 / (1 + ratio * ratio), within(1e-10));
  }

  @Test
  void combinationsBeyondABoundedTailAreCountedInsteadOfSpoilingTheShares() {
    ModelDraws model = drawn(MarginFamily.GEV.of(100, 30, -0.6), CopulaFamily.JOE.of(2), 0);
    ParameterPartition partition = of(model, Quantity.RETURN_PERIOD, Scenario.AND);
    Factorial grid = partition.factorial(Levels.FACTORIAL, Progress.SILENT);
    assertThat(grid.anova().orElseThrow().invalid()).isPositive();
    Subsampling designs = grid.subsampling(0).orElseThrow();
    assertThat(designs.invalid()).isPositive();
    assertThat(Arrays.stream(Grids.shares(designs)).sum()).isCloseTo(1, within(1e-12));
  }
}
