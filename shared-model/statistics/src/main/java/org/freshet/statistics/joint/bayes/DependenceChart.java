package org.freshet.statistics.joint.bayes;

import static org.apache.commons.math3.util.FastMath.asinh;

import java.util.Arrays;
import java.util.List;
import org.freshet.statistics.copula.ParameterRange;
import org.freshet.statistics.joint.Dependence;
import org.freshet.statistics.mcmc.Bounds;

/** Each copula parameter as the probit of its asinh, so that a wide range becomes logarithmic. */
final class DependenceChart implements Chart {
  /** A fit on a bound is a poor start, since the posterior's mass lies inside. */
  private static final double FARTHEST_GUESS = 2.3;

  private final List<ParameterRange> ranges;
  private final List<Bounds> bounds;
  private final double[] start;

  DependenceChart(Dependence dependence) {
    this.ranges =
        dependence.copulas().stream().flatMap(copula -> copula.family().ranges().stream()).toList();
    this.bounds =
        ranges.stream()
            .map(range -> new Bounds(asinh(range.lower()), asinh(range.upper())))
            .toList();
    this.start = dependence.parameters();
  }

  @Override
  public List<Unknown> unknowns() {
    return ranges.stream()
        .map(range -> new Unknown(range.lower(), range.upper(), Prior.FLAT_THEN_RECIPROCAL))
        .toList();
  }

  @Override
  public double[] guess() {
    double[] guess = new double[start.length];
    Arrays.setAll(guess, i -> bounds.get(i).coordinate(asinh(start[i])));
    return Arrays.stream(guess)
        .map(z -> Math.max(-FARTHEST_GUESS, Math.min(FARTHEST_GUESS, z)))
        .toArray();
  }

  @Override
  public double place(double[] coordinates, double[] parameters) {
    double logJacobian = 0;
    for (int i = 0; i < parameters.length; i++) {
      double growth = Math.exp(bounds.get(i).value(coordinates[i]));
      parameters[i] = (growth - 1 / growth) / 2;
      logJacobian += Math.log(growth + 1 / growth) + Bounds.logSlope(coordinates[i]);
    }
    return logJacobian;
  }
}
