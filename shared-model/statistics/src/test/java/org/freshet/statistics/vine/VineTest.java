package org.freshet.statistics.vine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.freshet.statistics.vine.Vines.edge;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.descriptive.DoubleStatistics;
import org.apache.commons.statistics.descriptive.Statistic;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.dependence.KendallTau;
import org.freshet.statistics.numeric.StandardNormal;
import org.junit.jupiter.api.Test;

class VineTest {
  private static final List<String> ABCD = List.of("a", "b", "c", "d");

  @Test
  void theDensityOfAClaytonVineIsThatOfClaytonsCopula() {
    double theta = 2;
    double[] u = {0.3, 0.55, 0.9};
    double sum = Math.pow(u[0], -theta) + Math.pow(u[1], -theta) + Math.pow(u[2], -theta) - 2;
    double density =
        (1 + theta)
            * (1 + 2 * theta)
            * Math.pow(u[0] * u[1] * u[2], -theta - 1)
            * Math.pow(sum, -1 / theta - 3);
    assertThat(Vines.clayton(theta, 0).logDensity(u)).isCloseTo(Math.log(density), within(1e-10));
  }

  @Property(seed = "6", tries = 50)
  void theRosenblattTransformUndoesItsInverse(
      @ForAll @Size(4) List<@DoubleRange(min = 0.01, max = 0.99) Double> point) {
    double[] w = point.stream().mapToDouble(Double::doubleValue).toArray();
    Vine vine = Vines.shifeng();
    assertThat(vine.rosenblatt(vine.inverseRosenblatt(w))).containsExactly(w, within(1e-8));
  }

  @Test
  void theDensityIsTheJacobianOfTheRosenblattTransform() {
    Vine vine = Vines.lopsided();
    double[] u = {0.4, 0.5, 0.35};
    double jacobian = 1;
    for (int i = 0; i < u.length; i++) {
      double[] moved = u.clone();
      moved[i] += 1e-7;
      jacobian *= (vine.rosenblatt(moved)[i] - vine.rosenblatt(u)[i]) / 1e-7;
    }
    assertThat(vine.logDensity(u)).isCloseTo(Math.log(jacobian), within(1e-4));
  }

  @Test
  void drawsHaveTheTauOfEachEdgeInTheFirstTree() {
    double[][] draws = Vines.sample(Vines.lopsided(), 10_000, 1);
    assertThat(KendallTau.of(draws[0], draws[1])).isCloseTo(1 - 1 / 3.0, within(0.02));
    assertThat(KendallTau.of(draws[1], draws[2])).isCloseTo(-1.5 / 3.5, within(0.02));
  }

  @Test
  void aGaussianVineGivenTwoVariablesDrawsFromTheirRegression() {
    // The partial correlation 0.5 makes the correlation of a and c 0.48 + 0.5 * 0.6 * 0.8 = 0.72.
    Vine vine =
        Vine.of(
            List.of("a", "b", "c"),
            List.of(
                edge("a,b", "gaussian", 0, 0.8),
                edge("b,c", "gaussian", 0, 0.6),
                edge("a,c|b", "gaussian", 0, 0.5)));
    VineSampler sampler = vine.sampler(List.of("b", "c"));
    UniformRandomProvider random = Seeds.generator(2);
    DoubleStatistics a = DoubleStatistics.of(Statistic.MEAN, Statistic.VARIANCE);
    double[] u = {0, StandardNormal.cdf(1), StandardNormal.cdf(-0.5)};
    for (int i = 0; i < 20_000; i++) {
      sampler.draw(random, u);
      a.accept(StandardNormal.quantile(u[0]));
    }
    double onB = (0.8 - 0.6 * 0.72) / 0.64;
    double onC = (0.72 - 0.6 * 0.8) / 0.64;
    assertThat(a.getAsDouble(Statistic.MEAN)).isCloseTo(onB - 0.5 * onC, within(0.015));
    assertThat(a.getAsDouble(Statistic.VARIANCE)).isCloseTo(0.36 * 0.75, within(0.01));
  }

  @Test
  void aDoubtingSamplerIsNotDrivenToACornerByValuesThatContradictEachOther() {
    List<String> known = List.of("a", "b");
    Vine vine =
        Vine.of(
            List.of("a", "b", "c"),
            List.of(
                edge("a,b", "gaussian", 0, 0.999),
                edge("b,c", "independence", 0),
                edge("a,c|b", "gaussian", 0, 0.9)));
    double[] trusted = {0.7, 0.5, 0};
    double[] doubted = trusted.clone();
    vine.sampler(known).draw(Seeds.generator(1), trusted);
    vine.sampler(known).doubting(0.01).draw(Seeds.generator(1), doubted);
    assertThat(trusted[2]).isGreaterThan(1 - 1e-7);
    assertThat(doubted[2]).isBetween(0.7, 0.9999);
  }

  @Test
  void knownVariablesThatFormNoVineAreRefused() {
    assertThatThrownBy(() -> Vines.shifeng().sampler(List.of("LSM", "LX")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("cannot be drawn given LSM, LX");
  }

  @Test
  void aTruncatedVineIsOneWhoseLaterTreesAreIndependent() {
    List<VineEdge> edges = Vines.lopsided().edges();
    List<String> names = List.of("a", "b", "c");
    Vine truncated = Vine.of(names, edges.subList(0, 2));
    Vine whole =
        Vine.of(names, List.of(edge("a,c|b", "independence", 0), edges.get(0), edges.get(1)));
    double[] u = {0.2, 0.3, 0.8};
    assertThat(truncated.logDensity(u)).isEqualTo(whole.logDensity(u));
    assertThat(truncated.inverseRosenblatt(u)).containsExactly(whole.inverseRosenblatt(u));
  }

  @Test
  void newParametersGoToTheEdgesInOrder() {
    Vine vine = Vines.clayton(2, 180).withParameters(3, 3, 0.75);
    assertThat(vine.edges()).isEqualTo(Vines.clayton(3, 180).edges());
    assertThat(vine.allows(3, 3)).isFalse();
    assertThat(vine.allows(3, 3, -2)).isFalse();
  }

  @Test
  void edgesThatFormNoVineAreRefusedWithTheCause() {
    assertRefused("needs 3 edges, and has 2", "a,b", "b,c");
    assertRefused("cycle", "a,b", "b,c", "a,c");
    assertRefused("repeats another", "a,b", "b,a", "c,d");
    assertRefused("no edge that gives d given b", "a,b", "b,c", "c,d", "a,d|b", "b,d|c");
    assertRefused("unknown variable 'e'", "a,e");
    assertRefused("names a variable twice", "a,a");
  }

  private static void assertRefused(String cause, String... labels) {
    List<VineEdge> edges = List.of(labels).stream().map(l -> edge(l, "frank", 0, 2)).toList();
    assertThatThrownBy(() -> Vine.of(ABCD, edges))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }
}
