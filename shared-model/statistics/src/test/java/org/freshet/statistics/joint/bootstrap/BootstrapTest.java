package org.freshet.statistics.joint.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.freshet.statistics.joint.SyntheticFloods.TRUTH;
import static org.freshet.statistics.joint.SyntheticFloods.alone;
import static org.freshet.statistics.joint.SyntheticFloods.familiesOf;
import static org.freshet.statistics.joint.SyntheticFloods.peaks;
import static org.freshet.statistics.joint.SyntheticFloods.reference;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.descriptive.StandardDeviation;
import org.freshet.statistics.Progress;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.joint.Dependence;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.joint.ModelDraws;
import org.freshet.statistics.joint.SyntheticFloods;
import org.freshet.statistics.joint.fit.Events;
import org.freshet.statistics.joint.fit.Workers;
import org.freshet.statistics.margin.Margin;
import org.freshet.statistics.margin.MarginFamily;
import org.freshet.statistics.vine.Vine;
import org.freshet.statistics.vine.VineEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BootstrapTest {

  @ParameterizedTest
  @EnumSource
  void theMeanOfLogsHasItsTextbookStandardError(Resampling resampling) {
    double[] volumes = reference(60).column(1);
    double error = sd(Arrays.stream(volumes).map(Math::log).toArray()) / Math.sqrt(60);

    ModelDraws draws =
        new Bootstrap(resampling, 2000, /* rejectPoorFits= */ false)
            .fit(peaks(volumes), alone(MarginFamily.LOGNORMAL), 1, Workers.ONE)
            .draws(1000);

    assertThat(draws.size()).isEqualTo(1000);
    assertThat(sd(draws.column("peak.meanlog"))).isCloseTo(error, withinPercentage(7));
  }

  @Test
  void eachOfThreeTestsRejectsOneSimulationInTwentyButManyMoreResamples() {
    BootstrapDraws simulated = tested(Resampling.PARAMETRIC);
    BootstrapDraws resampled = tested(Resampling.EVENTS);

    assertThat(simulated.rejectedShare()).isCloseTo(1 - Math.pow(0.95, 3), within(0.05));
    assertThat(resampled.rejectedShare()).isGreaterThan(0.3);
    assertThat(resampled.warnings()).anyMatch(warning -> warning.contains("were dropped"));
  }

  @Test
  void aModelThatEveryResampleRejectsIsRefused() {
    Bootstrap bootstrap = new Bootstrap(Resampling.EVENTS, 200, /* rejectPoorFits= */ true);
    Events events = peaks(reference(60).column(0));

    assertThatThrownBy(() -> bootstrap.fit(events, alone(MarginFamily.EXPONENTIAL), 1, Workers.ONE))
        .hasMessageContaining("exponential fits only 0 of 200 resamples");
  }

  @Test
  void refitsWithAnInfiniteMeanAreMentioned() {
    double[] arid = MarginFamily.GEV.of(150, 170, 1.1).sample(60, Seeds.generator(1));

    BootstrapDraws refits =
        new Bootstrap(Resampling.EVENTS, 200, /* rejectPoorFits= */ false)
            .fit(peaks(arid), alone(MarginFamily.GEV), 1, Workers.ONE);

    assertThat(refits.warnings()).anyMatch(warning -> warning.contains("infinite mean"));
  }

  @Test
  void aVineIsRecoveredEdgeByEdgeWhateverTheThreads() {
    List<String> names = List.of("a", "b", "c");
    Vine vine =
        Vine.of(
            names,
            List.of(
                new VineEdge("b", "a", List.of(), CopulaFamily.GUMBEL.continuous(0, 2)),
                new VineEdge("b", "c", List.of(), CopulaFamily.JOE.continuous(90, 2)),
                new VineEdge("c", "a", List.of("b"), CopulaFamily.GUMBEL.continuous(270, 1.6))));
    Margin margin = MarginFamily.LOGNORMAL.of(0, 1);
    JointModel truth =
        JointModel.of(1, names, List.of(margin, margin, margin), new Dependence.Tree(vine));
    Events events = SyntheticFloods.drawn(truth, 300, 1);
    Bootstrap bootstrap = new Bootstrap(Resampling.PARAMETRIC, 60, /* rejectPoorFits= */ false);

    ModelDraws one = bootstrap.fit(events, familiesOf(truth), 1, Workers.ONE).draws(60);
    ModelDraws two =
        bootstrap.fit(events, familiesOf(truth), 1, new Workers(2, Progress.SILENT)).draws(60);

    assertThat(one.estimate().dependence().parameters())
        .containsExactly(vine.parameters(), within(0.3));
    assertThat(two.column("copula.3")).isEqualTo(one.column("copula.3"));
  }

  private static BootstrapDraws tested(Resampling resampling) {
    return new Bootstrap(resampling, 400, /* rejectPoorFits= */ true)
        .fit(SyntheticFloods.drawn(TRUTH, 30, 1), familiesOf(TRUTH), 1, Workers.ONE);
  }

  private static double sd(double[] values) {
    return StandardDeviation.of(values).getAsDouble();
  }
}
