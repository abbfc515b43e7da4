package org.freshet.e2e.calibration;

import static org.freshet.statistics.copula.CopulaFamily.CLAYTON;
import static org.freshet.statistics.copula.CopulaFamily.FRANK;
import static org.freshet.statistics.copula.CopulaFamily.GAUSSIAN;
import static org.freshet.statistics.margin.MarginFamily.GAMMA;
import static org.freshet.statistics.margin.MarginFamily.GEV;
import static org.freshet.statistics.margin.MarginFamily.GUMBEL;
import static org.freshet.statistics.margin.MarginFamily.LOGNORMAL;
import static org.freshet.statistics.margin.MarginFamily.LOG_LOGISTIC;
import static org.freshet.statistics.margin.MarginFamily.LOG_PEARSON3;
import static org.freshet.statistics.margin.MarginFamily.PEARSON3;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.apache.commons.rng.UniformRandomProvider;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.copula.Copula;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.joint.Dependence;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.margin.Margin;
import org.freshet.statistics.risk.Scenario;

/**
 * A synthetic river whose annual floods have a known distribution.
 *
 * @param usual the model of most floods
 * @param storms the model of the others
 * @param stormShare how many floods are of the second kind
 */
record KnownRiver(String name, JointModel usual, JointModel storms, double stormShare) {
  static final List<String> VARIABLES = List.of("peak", "volume");
  static final double RETURN_PERIOD = 100;

  /** The test of the intervals. A poor result is a reason to change the product, not this list. */
  static final List<KnownRiver> ALL =
      List.of(
          of("moderate", GEV.of(820, 290, 0.12), LOGNORMAL.of(5.1, 0.48), gumbel(2.4)),
          of("heavy-strong", GEV.of(100, 55, 0.3), GEV.of(40, 20, 0.25), gumbel(3.3)),
          of(
              "heavy-weak",
              LOG_PEARSON3.of(2, 0.3, 0.4),
              LOG_LOGISTIC.of(50, 3.5),
              GAUSSIAN.of(0.4)),
          of("bounded-strong", GEV.of(300, 90, -0.15), GEV.of(200, 60, -0.2), FRANK.of(11.4)),
          of("bounded-weak", LOG_PEARSON3.of(2.5, 0.2, -0.5), GEV.of(200, 65, -0.1), gumbel(1.4)),
          of("light", GUMBEL.of(500, 170), GAMMA.of(4, 30), GAUSSIAN.of(0.85)),
          of("lower-tail", PEARSON3.of(400, 180, 1.2), LOGNORMAL.of(4, 0.7), CLAYTON.of(1.3)),
          new KnownRiver(
              "two-kinds",
              model(GUMBEL.of(300, 70), GAMMA.of(9, 20), GAUSSIAN.of(0.8)),
              model(GUMBEL.of(450, 180), LOGNORMAL.of(5.2, 0.45), gumbel(2)),
              0.2));

  static KnownRiver named(String name) {
    return ALL.stream().filter(river -> river.name().equals(name)).findFirst().orElseThrow();
  }

  /** A river with one kind of flood. */
  static KnownRiver of(String name, JointModel model) {
    return new KnownRiver(name, model, model, 0);
  }

  /** The peaks and the volumes of so many years. */
  double[][] floods(int count, long seed) {
    UniformRandomProvider random = Seeds.generator(seed);
    double[][] columns = new double[2][count];
    for (int i = 0; i < count; i++) {
      JointModel model = random.nextDouble() < stormShare ? storms : usual;
      double[][] uniforms = model.dependence().sample(1, random);
      for (int variable = 0; variable < columns.length; variable++) {
        columns[variable][i] = model.margins().get(variable).quantile(uniforms[variable][0]);
      }
    }
    return columns;
  }

  /** The value of a variable that one flood exceeds with this probability. */
  double level(int variable, double probability) {
    double a = usual.margins().get(variable).inverseSurvival(probability);
    double b = storms.margins().get(variable).inverseSurvival(probability);
    return root(
        x -> mixed(model -> model.margins().get(variable).survival(x)) - probability,
        Math.min(a, b) / 2,
        Math.max(a, b) * 2);
  }

  /** The flood with an equally rare peak and volume whose 'and' return period is 100 years. */
  double[] jointEvent() {
    DoubleUnaryOperator both = p -> mixed(model -> Scenario.AND.probability(model, event(p)));
    return event(root(p -> both.applyAsDouble(p) - 1 / RETURN_PERIOD, 1 / RETURN_PERIOD, 0.5));
  }

  private double[] event(double probability) {
    return new double[] {level(0, probability), level(1, probability)};
  }

  private double mixed(ToDoubleFunction<JointModel> probability) {
    return (1 - stormShare) * probability.applyAsDouble(usual)
        + stormShare * probability.applyAsDouble(storms);
  }

  private static double root(DoubleUnaryOperator function, double lower, double upper) {
    return new BrentSolver(1e-12, 1e-12, 0).findRoot(function, lower, upper);
  }

  private static KnownRiver of(String name, Margin peak, Margin volume, Copula copula) {
    return of(name, model(peak, volume, copula));
  }

  static JointModel model(Margin peak, Margin volume, Copula copula) {
    return JointModel.of(1, VARIABLES, List.of(peak, volume), new Dependence.Pair(copula));
  }

  static Copula gumbel(double theta) {
    return CopulaFamily.GUMBEL.of(theta);
  }
}
